//@ rule: lexical.name.case-sensitive
var keel = 1
var Keel = 2
var kEEL = 3
System.print("%(keel) %(Keel) %(kEEL)") //> 1 2 3
