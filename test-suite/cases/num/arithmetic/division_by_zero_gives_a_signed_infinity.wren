//@ rule: num.arithmetic.divide-by-zero
for (divisor in [0, -0]) {
  System.print([5 / divisor, -5 / divisor])
}
//> [infinity, -infinity]
//> [-infinity, infinity]
