//@ rule: num.pow.special
for (base in [1 / 0, -1 / 0]) {
  System.print([base.pow(3), base.pow(2), base.pow(0.5), base.pow(-2), base.pow(-3)])
}
//> [infinity, infinity, infinity, 0, 0]
//> [-infinity, infinity, infinity, 0, -0]
