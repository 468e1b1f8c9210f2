//@ rule: num.to-string.scientific, num.to-string.digits
var least = Num.smallest / 4503599627370496
System.print(least * 2) //> 9.8813129168249e-324
System.print(least * -3) //> -1.4821969375237e-323
