//@ rule: num.trig.tan
// No number is exactly a right angle.
var steep = (Num.pi / 2).tan
System.print([steep > 1e15, steep.isInfinity]) //> [true, false]
