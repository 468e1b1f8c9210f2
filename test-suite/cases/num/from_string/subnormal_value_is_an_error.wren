//@ rule: num.from-string.underflow
// The least normal number is still read.
System.print(Num.fromString("2.2250738585072014e-308") == Num.smallest) //> true
Num.fromString("1e-315") //! runtime error: Number literal is too large.
