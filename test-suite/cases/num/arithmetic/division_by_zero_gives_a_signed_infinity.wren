//@ rule: num.arithmetic.divide-by-zero
for (divisor in [0, -0]) {
  System.print([5 / divisor > Num.largest, -5 / divisor < -Num.largest])
}
//> [true, true]
//> [false, false]
