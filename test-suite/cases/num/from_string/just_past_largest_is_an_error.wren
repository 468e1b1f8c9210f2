//@ rule: num.from-string.overflow
// The first still rounds down to a finite number.
System.print(Num.fromString("1.7976931348623158e308") - Num.largest) //> 0
Num.fromString("1.7976931348623159e308") //! runtime error: Number literal is too large.
