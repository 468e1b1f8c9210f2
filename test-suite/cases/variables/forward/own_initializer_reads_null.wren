//@ rule: variables.forward.null-until-declared
var Chain = ["head", Chain]
System.print(Chain) //> [head, null]
