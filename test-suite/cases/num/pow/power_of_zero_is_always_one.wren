//@ rule: num.pow.special
for (power in [0, -0]) {
  System.print([7, -7, 0, 1 / 0, 0 / 0].map {|base| base.pow(power) }.toList)
}
//> [1, 1, 1, 1, 1]
//> [1, 1, 1, 1, 1]
