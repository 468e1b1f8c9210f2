//@ rule: num.arithmetic.subtract
for (value in [1e308, 1 / 0, 0 / 0]) System.print((value - value).isNan)
//> false
//> true
//> true
