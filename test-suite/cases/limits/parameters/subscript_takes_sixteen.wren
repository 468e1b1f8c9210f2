//@ rule: limits.parameters.accepted, limits.arguments.accepted
class Grid {
  static [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] { p - a }
}
System.print(Grid[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]) //> 15
