//@ rule: num.from-string.argument-type
var already = 26
System.print(Num.fromString(already.toString)) //> 26
Num.fromString(already) //! runtime error: Argument must be a string.
