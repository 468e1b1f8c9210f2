//@ rule: num.angle.special
var lost = 0 / 0
System.print(lost.atan(1)) //> nan
System.print(0.atan(lost)) //> nan
