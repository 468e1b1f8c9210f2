//@ rule: expressions.precedence.table
// 2 * 3 is 6, plus 1 is 7, 1 << 7 is 128, masked is 128, xor gives 130, or gives 131.
System.print(1 | 2 ^ 255 & 1 << 1 + 2 * 3) //> 131
System.print(false || 1 && true == 130 < 1 | 2 ^ 255 & 1 << 1 + 2 * 3) //> true
