//@ rule: num.arithmetic.nan
var lost = 0 / 0
System.print([lost + 1, lost - 1, lost * 0]) //> [nan, nan, nan]
System.print([lost / 0, lost % 2]) //> [nan, nan]
