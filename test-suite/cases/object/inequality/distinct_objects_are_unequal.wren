//@ rule: object.inequality.opposite
class Leaf {
  construct new() {}
}
var leaf = Leaf.new()
System.print([leaf != leaf, leaf != Leaf.new(), leaf != null]) //> [false, true, true]
