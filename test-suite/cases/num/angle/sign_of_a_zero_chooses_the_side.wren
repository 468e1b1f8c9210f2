//@ rule: num.angle.special
for (y in [0, -0]) {
  System.print([4, 0, -0, -4].map {|x| y.atan(x) / Num.pi }.toList)
}
//> [0, 0, 1, 1]
//> [-0, -0, -1, -1]
