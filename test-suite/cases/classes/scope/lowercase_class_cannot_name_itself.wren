//@ rule: classes.scope.lowercase-outer-hidden, calls.missing.error, classes.declaration.lower-case-name
class node {
  construct new() {}
  copy() { node.new() } //! runtime error: node does not implement 'node'.
}
node.new().copy()
