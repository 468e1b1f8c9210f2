//@ rule: num.pow.negative-base, num.pow.no-real-result
// This holds even where a real root exists.
System.print((-4).pow(0.5)) //> nan
System.print((-8).pow(1 / 3)) //> nan
