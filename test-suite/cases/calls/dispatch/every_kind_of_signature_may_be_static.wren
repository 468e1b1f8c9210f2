//@ rule: classes.static.definition
class Kit {
  static size { 1 }
  static grow(n) { 2 }
  static size=(n) { 3 }
  static ! { 4 }
  static >>(n) { 5 }
  static [n] { 6 }
  static [n]=(value) { 7 }
}
System.print([Kit.size, Kit.grow(0), Kit.size = 0, !Kit, Kit >> 0, Kit[0], Kit[0] = 0]) //> [1, 2, 3, 4, 5, 6, 7]
