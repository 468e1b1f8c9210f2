//@ rule: calls.named.arguments, limits.arguments.accepted
// There are more arguments than a processor passes in registers, and each call hands them on in another order.
class Wheel {
  static turn(n, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p) {
    if (n == 0) return [a, b, c, d, e, f, g, h, i, j, k, l, m, o, p]
    return turn(n - 1, p, a, b, c, d, e, f, g, h, i, j, k, l, m, o)
  }
}
var last
for (round in 1..600) last = Wheel.turn(32, 1, "2", 3, "4", 5, 6.5, 7, 8, null, 10, 11, true, 13, 14, 15)
System.print(last) //> [14, 15, 1, 2, 3, 4, 5, 6.5, 7, 8, null, 10, 11, true, 13]
