//@ rule: num.from-string.rounding
// Reading the digits into a machine integer would overflow.
System.print(Num.fromString("18446744073709551616")) //> 1.844674407371e+19
System.print(Num.fromString("7" + "0" * 80)) //> 7e+80
