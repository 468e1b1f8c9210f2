//@ rule: lexical.number.fraction
var whole = 1..2
var broken = 1.5..2.5
System.print([whole.from, whole.to]) //> [1, 2]
System.print([broken.from, broken.to]) //> [1.5, 2.5]
