//@ rule: classes.constructor.creates-instance, limits.parameters.accepted, limits.arguments.accepted
class Wide {
  construct new(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) {
    _picks = [a, h, i, o, p]
  }
  picks { _picks }
}
System.print(Wide.new(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).picks)
//> [1, 8, 9, 15, 16]
