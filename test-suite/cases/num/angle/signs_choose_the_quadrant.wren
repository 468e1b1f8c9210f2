//@ rule: num.angle.quadrant
for (y in [3, -3]) {
  for (x in [3, -3]) System.print(y.atan(x) * 180 / Num.pi)
}
//> 45
//> 135
//> -45
//> -135
