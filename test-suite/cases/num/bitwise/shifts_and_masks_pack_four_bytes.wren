//@ rule: num.bitwise.shift-left, num.bitwise.shift-right, num.bitwise.or, num.bitwise.and
var word = [250, 1, 128, 7].reduce {|packed, byte| (packed << 8) | byte }
System.print(word) //> 4194402311
for (at in [24, 16, 8, 0]) System.print((word >> at) & 0xff)
//> 250
//> 1
//> 128
//> 7
