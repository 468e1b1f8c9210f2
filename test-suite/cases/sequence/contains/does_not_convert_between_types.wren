//@ rule: sequence.contains.result
var mixed = [1, null]
System.print([mixed.contains("1"), mixed.contains(true), mixed.contains(false)]) //> [false, false, false]
System.print([mixed.contains(1), mixed.contains(null)]) //> [true, true]
