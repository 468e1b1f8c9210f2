//@ rule: sequence.join.result
var text = [42].join(",")
System.print(text.type) //> String
System.print(text + "!") //> 42!
