//@ rule: lexical.name.form
var a = 1
var z = 2
var A = 3
var Z = 4
System.print([a, z, A, Z]) //> [1, 2, 3, 4]
