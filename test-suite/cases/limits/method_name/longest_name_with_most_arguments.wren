//@ rule: limits.method-name.accepted, limits.arguments.accepted
class Atlas {
  static theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA(
      a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { p.call(o) }
}
Atlas.theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA(
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15) {|n| System.print(n) } //> 15
