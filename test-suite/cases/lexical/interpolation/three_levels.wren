//@ rule: lexical.interpolation.nested
var core = "x"
System.print("a%("b%("c%(core)c")b")a") //> abcxcba
