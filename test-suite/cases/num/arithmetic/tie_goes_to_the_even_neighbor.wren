//@ rule: num.arithmetic.rounding
// Numbers here are 2 apart, so adding an odd one is a tie.
var base = 9007199254740992
System.print([1, 3, 5, 7].map {|odd| base + odd - base }.toList) //> [0, 4, 4, 8]
