//@ module
class Node {
  construct new() {}
}
var Sample = Node.new()
