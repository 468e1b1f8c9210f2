//@ rule: limits.arguments.accepted
class Picker {
  pick() { System.write(0) }
  pick(a) { System.write(a) }
  pick(a, b) { System.write(b) }
  pick(a, b, c) { System.write(c) }
  pick(a, b, c, d) { System.write(d) }
  pick(a, b, c, d, e) { System.write(e) }
  pick(a, b, c, d, e, f) { System.write(f) }
  pick(a, b, c, d, e, f, g) { System.write(g) }
  pick(a, b, c, d, e, f, g, h) { System.write(h) }
  pick(a, b, c, d, e, f, g, h, i) { System.write(i) }
  pick(a, b, c, d, e, f, g, h, i, j) { System.write(j) }
  pick(a, b, c, d, e, f, g, h, i, j, k) { System.write(k) }
  pick(a, b, c, d, e, f, g, h, i, j, k, l) { System.write(l) }
  pick(a, b, c, d, e, f, g, h, i, j, k, l, m) { System.write(m) }
  pick(a, b, c, d, e, f, g, h, i, j, k, l, m, n) { System.write(n) }
  pick(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) { System.write(o) }
  pick(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { System.write(p) }
}
class Heir is Picker {
  construct new() {}
  run() {
    super.pick()
    super.pick(1)
    super.pick(1, 2)
    super.pick(1, 2, 3)
    super.pick(1, 2, 3, 4)
    super.pick(1, 2, 3, 4, 5)
    super.pick(1, 2, 3, 4, 5, 6)
    super.pick(1, 2, 3, 4, 5, 6, 7)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8, 9)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)
    super.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)
  }
}
Heir.new().run()
System.print() //> 012345678910111213141516
