//@ rule: num.angle.special
var far = 1 / 0
System.print([2.atan(far), (-2).atan(far), 2.atan(-far) / Num.pi]) //> [0, -0, 1]
System.print(far.atan(-2) / Num.pi) //> 0.5
System.print([far.atan(far) / Num.pi, (-far).atan(-far) / Num.pi]) //> [0.25, -0.75]
