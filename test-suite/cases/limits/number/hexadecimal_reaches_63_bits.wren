//@ rule: limits.number.accepted
// The value rounds up to 2 to the 63rd.
System.print(0x7fffffffffffffff / 0x4000000000000000) //> 2
