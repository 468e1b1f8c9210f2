//@ rule: num.equality.by-value
System.print([16 == 16.0, 16 == 0x10, 16 == 1.6e1, 16 == 32 / 2]) //> [true, true, true, true]
System.print([16 == 17, 17 == 16, 16 == -16]) //> [false, false, false]
