//@ rule: bool.to-string.keyword, control.truth.true-values
var text = false.toString
System.print(text ? "truthy" : "falsy") //> truthy
System.print(text == false) //> false
