//@ rule: expressions.precedence.table
// 6 + 1 is 7, shifted is 14, masked is 6, xor gives 5, or gives 13.
var out = null
out = -[-2][0] * 3 + 1 << 1 & 7 ^ 3 | 8 < 14 is Bool == true && null || 0 ? "yes" : "no"
System.print(out) //> yes
System.print(-[-2][0] * 3 + 1 << 1 & 7 ^ 3 | 8) //> 13
