//@ rule: num.bitwise.shift-left, num.bitwise.shift-right, num.bitwise.or, num.bitwise.and
var word = [250, 1, 128, 7].reduce {|packed, byte| (packed << 8) | byte }
System.print(word) //> 4194402311
System.print([24, 16, 8, 0].map {|at| (word >> at) & 0xff }.toList) //> [250, 1, 128, 7]
