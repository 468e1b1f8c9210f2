//@ rule: sequence.contains.result
var inner = [1]
System.print([inner].contains(inner)) //> true
System.print([inner].contains([1])) //> false
System.print([inner].contains(1)) //> false
