//@ rule: classes.inheritance.methods
class Full {
  size { 1 }
  grow(n) { 2 }
  size=(n) { 3 }
  ~ { 4 }
  %(n) { 5 }
  [n] { 6 }
  [n]=(value) { 7 }
}
class Heir is Full {
  construct new() {}
}
var h = Heir.new()
System.print([h.size, h.grow(0), h.size = 0, ~h, h % 0, h[0], h[0] = 0]) //> [1, 2, 3, 4, 5, 6, 7]
