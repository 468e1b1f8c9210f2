//@ rule: num.arithmetic.negate, num.to-string.special
for (value in [1 / 0, -1 / 0, 0 / 0]) System.print(-value)
//> -infinity
//> infinity
//> nan
