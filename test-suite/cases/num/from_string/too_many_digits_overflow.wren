//@ rule: num.from-string.overflow
var digits = "1" + "0" * 308
System.print(Num.fromString(digits)) //> 1e+308
Num.fromString(digits + "0") //! runtime error: Number literal is too large.
