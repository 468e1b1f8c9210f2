//@ rule: variables.declare.default-null
var cargo
var Flag
System.print([cargo, Flag]) //> [null, null]
