//@ rule: string.views.negative-index
var points = "x⚓y".codePoints
System.print([points[-1], points[-4], points[-5]]) //> [121, 9875, 120]
