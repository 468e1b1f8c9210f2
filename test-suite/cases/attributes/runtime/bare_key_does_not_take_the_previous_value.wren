//@ rule: attributes.runtime.values
#!pair(first = 1, second)
class Sample {}
System.print(Sample.attributes.self["pair"]["second"]) //> [null]
