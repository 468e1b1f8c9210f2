//@ rule: fn.call.runs, limits.parameters.accepted, limits.arguments.accepted
var take7 = Fn.new {|a, b, c, d, e, f, g| [a, b, c, d, e, f, g] }
System.print(take7.call(1, 2, 3, 4, 5, 6, 7))
//> [1, 2, 3, 4, 5, 6, 7]
var take8 = Fn.new {|a, b, c, d, e, f, g, h| [a, b, c, d, e, f, g, h] }
System.print(take8.call(1, 2, 3, 4, 5, 6, 7, 8))
//> [1, 2, 3, 4, 5, 6, 7, 8]
var take9 = Fn.new {|a, b, c, d, e, f, g, h, i| [a, b, c, d, e, f, g, h, i] }
System.print(take9.call(1, 2, 3, 4, 5, 6, 7, 8, 9))
//> [1, 2, 3, 4, 5, 6, 7, 8, 9]
var take10 = Fn.new {|a, b, c, d, e, f, g, h, i, j| [a, b, c, d, e, f, g, h, i, j] }
System.print(take10.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10))
//> [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
var take11 = Fn.new {|a, b, c, d, e, f, g, h, i, j, k| [a, b, c, d, e, f, g, h, i, j, k] }
System.print(take11.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11))
//> [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
