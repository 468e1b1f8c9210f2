//@ rule: fn.call.runs, limits.parameters.accepted, limits.arguments.accepted
var take12 = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l| [a, b, c, d, e, f, g, h, i, j, k, l] }
System.print(take12.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12))
//> [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
var take13 = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m| [a, b, c, d, e, f, g, h, i, j, k, l, m] }
System.print(take13.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13))
//> [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
var take14 = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n| [a, b, c, d, e, f, g, h, i, j, k, l, m, n] }
System.print(take14.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14))
//> [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
var take15 = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o| [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o] }
System.print(take15.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
//> [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
var take16 = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p| [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] }
System.print(take16.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16))
//> [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
