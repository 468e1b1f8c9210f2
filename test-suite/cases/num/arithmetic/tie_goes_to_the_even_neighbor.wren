//@ rule: num.arithmetic.rounding
// Numbers here are 2 apart, so adding an odd one is a tie.
var base = 9007199254740992
for (odd in [1, 3, 5, 7]) System.print(base + odd - base)
//> 0
//> 4
//> 4
//> 8
