//@ rule: num.to-string.fixed
var text = 204.5.toString
System.print(text.type) //> String
for (element in text) System.print(element)
//> 2
//> 0
//> 4
//> .
//> 5
