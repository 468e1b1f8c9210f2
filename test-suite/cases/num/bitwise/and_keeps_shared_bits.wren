//@ rule: num.bitwise.and
// 12 and 10 hold all four pairs of bits.
System.print(12 & 10) //> 8
System.print([0xf0 & 0x0f, 77 & 77, 77 & 0]) //> [0, 77, 0]
