//@ rule: expressions.precedence.shift-over-bitwise-and, expressions.precedence.xor-over-bitwise-or
var high = 0x112
var low = 0x34
System.print(high << 8 & 0xffff | low ^ 0x04) //> 4656
