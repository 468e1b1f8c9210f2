//@ rule: num.pow.special
// Some languages give nan for all but the first.
System.print([1.pow(-9.5), 1.pow(1 / 0), 1.pow(0 / 0)]) //> [1, 1, 1]
System.print([(-1).pow(1 / 0), (-1).pow(-1 / 0)]) //> [1, 1]
