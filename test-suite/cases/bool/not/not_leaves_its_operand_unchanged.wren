//@ rule: bool.not.complement
var lit = true
var dark = !lit
System.print([lit, dark, !dark, dark.type]) //> [true, false, true, Bool]
