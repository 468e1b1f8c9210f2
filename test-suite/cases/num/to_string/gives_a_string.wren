//@ rule: num.to-string.fixed
var text = 204.5.toString
System.print(text.type) //> String
System.print(text.toList) //> [2, 0, 4, ., 5]
