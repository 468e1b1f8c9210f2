//@ rule: classes.scope.lowercase-outer-hidden
class node {
  construct new() {}
  copy() { node.new() } //! runtime error: node does not implement 'node'.
}
node.new().copy()
