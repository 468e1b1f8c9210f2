//@ rule: classes.field.per-class
class Root {
  root { _value }
  root=(value) { _value = value }
}
class Stem is Root {}
class Leaf is Stem {
  construct new() { _value = "green" }
  leaf { _value }
}
var leaf = Leaf.new()
leaf.root = "brown"
System.print([leaf.root, leaf.leaf]) //> [brown, green]
