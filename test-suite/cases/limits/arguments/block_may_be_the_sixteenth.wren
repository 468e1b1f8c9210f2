//@ rule: limits.arguments.accepted
class Stage {
  static run(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, action) { action.call(a + o) }
}
System.print(Stage.run(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15) {|sum| sum * 2 }) //> 32
