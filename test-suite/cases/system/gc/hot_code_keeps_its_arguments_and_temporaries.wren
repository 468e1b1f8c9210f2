//@ rule: system.gc.any-moment
// Optimized code holds these in registers when the next allocation brings on a collection.
class Node {
  construct new(left, right, label) {
    _spare = [label]
    _left = left
    _right = right
    _label = label
  }
  static grow(depth) { depth == 0 ? null : Node.new(grow(depth - 1), grow(depth - 1), [depth]) }
  sum { _label[0] + _spare[0][0] + (_left ? _left.sum + _right.sum : 0) }
}
System.gc()
System.print((1..60).count {|round| Node.grow(8).sum == 1004 }) //> 60
