//@ rule: limits.parameters.accepted, limits.arguments.accepted
var ends = Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p|
  var local = "local"
  return [a, i, p, local]
}
System.print(ends.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)) //> [1, 9, 16, local]
