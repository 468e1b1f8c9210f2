//@ rule: num.bitwise.conversion
// Rounding would make this 7.
var nearly = 6.9
System.print([nearly & 15, nearly | 0, nearly ^ 0]) //> [6, 6, 6]
System.print([nearly << 1, nearly >> 0, ~nearly]) //> [12, 6, 4294967289]
