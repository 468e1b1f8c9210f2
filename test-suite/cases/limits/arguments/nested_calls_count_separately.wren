//@ rule: limits.arguments.accepted
var last = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p| p }
System.print(last.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
  last.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, "inner"))) //> inner
