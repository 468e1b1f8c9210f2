//@ rule: num.to-string.digits, num.to-string.ties
// The shortest text of each ends in a 5 at the fifteenth digit, but its exact value lies to one side of that.
System.print(1.00000000000005) //> 1
System.print(1.00000000000015) //> 1.0000000000002
System.print(1.00000000000025) //> 1.0000000000003
System.print(1.00000000000035) //> 1.0000000000003
System.print(1.00000000000045) //> 1.0000000000005
System.print(2.67500000000005) //> 2.6750000000001
System.print(0.100000000000005) //> 0.10000000000001
System.print(0.300000000000015) //> 0.30000000000001
System.print(123456.789012345) //> 123456.78901235
System.print(8.34567890123455e20) //> 8.3456789012345e+20
System.print(5.00000000000025e-7) //> 5.0000000000002e-07
