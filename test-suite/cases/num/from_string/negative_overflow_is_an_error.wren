//@ rule: num.from-string.overflow
// The limit is on the magnitude.
System.print(Num.fromString("-1e308")) //> -1e+308
Num.fromString("-1e309") //! runtime error: Number literal is too large.
