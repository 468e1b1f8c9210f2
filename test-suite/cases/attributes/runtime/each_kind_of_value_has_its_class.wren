//@ rule: attributes.runtime.values
#!all(v = word, v = "text", v = 1.5, v = true, v = false, v)
class Sample {}
var values = Sample.attributes.self["all"]["v"]
System.print(values) //> [word, text, 1.5, true, false, null]
for (v in values) System.print(v.type)
//> String
//> String
//> Num
//> Bool
//> Bool
//> Null
