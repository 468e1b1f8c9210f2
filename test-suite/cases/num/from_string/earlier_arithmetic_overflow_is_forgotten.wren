//@ rule: num.from-string.decimal
// A C library reports all of these through one error flag.
System.print(10.pow(999).isInfinity) //> true
System.print(Num.fromString("2")) //> 2
