//@ rule: num.to-string.digits, num.to-string.scientific
var serial = 123456789012341
System.print(serial) //> 1.2345678901234e+14
System.print(serial + 1) //> 1.2345678901234e+14
