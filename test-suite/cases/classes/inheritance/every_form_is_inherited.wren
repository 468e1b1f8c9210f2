//@ rule: classes.inheritance.methods
class Panel {
  press(n) { "method" }
  label=(text) { "setter" }
  ~ { "prefix" }
  +(other) { "infix" }
  [n] { "subscript" }
  [n]=(value) { "store" }
}
class Console is Panel {
  construct new() {}
}
var c = Console.new()
System.print([c.press(1), c.label = 1, ~c, c + 1, c[1], c[1] = 1])
//> [method, setter, prefix, infix, subscript, store]
