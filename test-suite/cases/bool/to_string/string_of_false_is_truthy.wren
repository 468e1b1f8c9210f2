//@ rule: bool.to-string.keyword
var text = false.toString
System.print(text ? "truthy" : "falsy") //> truthy
System.print(text == false) //> false
