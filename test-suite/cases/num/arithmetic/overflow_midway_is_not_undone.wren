//@ rule: num.arithmetic.overflow, num.arithmetic.rounding
// A wider intermediate format would recover the first one.
System.print((1e308 * 10 / 10).isInfinity) //> true
System.print((1e308 / 10 * 10).isInfinity) //> false
