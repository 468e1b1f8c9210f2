//@ rule: functions.arguments.too-few, limits.parameters.accepted, limits.arguments.accepted
var widest = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p| p }
System.print(widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)) //> 16
widest.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15) //! runtime error: Function expects more arguments.
