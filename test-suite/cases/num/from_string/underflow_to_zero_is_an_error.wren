//@ rule: num.from-string.underflow
var mantissa = "1e-"
System.print(Num.fromString(mantissa + "300")) //> 1e-300
Num.fromString(mantissa + "400") //! runtime error: Number literal is too large.
