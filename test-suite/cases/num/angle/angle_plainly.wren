//@ rule: num.angle.quadrant
System.print((1.atan(-1) - 2.356).abs < 0.001) //> true
