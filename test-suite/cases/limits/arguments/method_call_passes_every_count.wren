//@ rule: limits.arguments.accepted
// The calls sit in a loop, before a break, which a compiler has to find among them.
class Picker {
  static pick() { System.write(0) }
  static pick(a) { System.write(a) }
  static pick(a, b) { System.write(b) }
  static pick(a, b, c) { System.write(c) }
  static pick(a, b, c, d) { System.write(d) }
  static pick(a, b, c, d, e) { System.write(e) }
  static pick(a, b, c, d, e, f) { System.write(f) }
  static pick(a, b, c, d, e, f, g) { System.write(g) }
  static pick(a, b, c, d, e, f, g, h) { System.write(h) }
  static pick(a, b, c, d, e, f, g, h, i) { System.write(i) }
  static pick(a, b, c, d, e, f, g, h, i, j) { System.write(j) }
  static pick(a, b, c, d, e, f, g, h, i, j, k) { System.write(k) }
  static pick(a, b, c, d, e, f, g, h, i, j, k, l) { System.write(l) }
  static pick(a, b, c, d, e, f, g, h, i, j, k, l, m) { System.write(m) }
  static pick(a, b, c, d, e, f, g, h, i, j, k, l, m, n) { System.write(n) }
  static pick(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) { System.write(o) }
  static pick(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { System.write(p) }
}
while (true) {
  Picker.pick()
  Picker.pick(1)
  Picker.pick(1, 2)
  Picker.pick(1, 2, 3)
  Picker.pick(1, 2, 3, 4)
  Picker.pick(1, 2, 3, 4, 5)
  Picker.pick(1, 2, 3, 4, 5, 6)
  Picker.pick(1, 2, 3, 4, 5, 6, 7)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8, 9)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)
  Picker.pick(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)
  break
}
System.print() //> 012345678910111213141516
