//@ rule: num.bitwise.conversion
// Rounding would make this 3.
var nearly = 2.9
System.print([7 & nearly, 8 | nearly, 7 ^ nearly]) //> [2, 10, 5]
System.print([1 << nearly, 16 >> nearly]) //> [4, 4]
