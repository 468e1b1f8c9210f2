//@ rule: num.compare.order
var top = 1 / 0
System.print([Num.largest < top, -Num.largest > -top]) //> [true, true]
System.print([top < top, top <= top, top > top, top >= top]) //> [false, true, false, true]
