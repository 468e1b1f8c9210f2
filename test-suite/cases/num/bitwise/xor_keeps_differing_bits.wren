//@ rule: num.bitwise.xor
// 12 and 10 hold all four pairs of bits.
System.print(12 ^ 10) //> 6
System.print([77 ^ 77, 77 ^ 0, 2 ^ 3]) //> [0, 77, 1]
