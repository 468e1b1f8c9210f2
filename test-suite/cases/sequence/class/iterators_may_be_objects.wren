//@ rule: sequence.class.inherit
// Each iterator is a node of a linked list.
class Chain is Sequence {
  construct new(head) { _head = head }
  iterate(node) { node ? node[1] : _head }
  iteratorValue(node) { node[0] }
}
var chain = Chain.new(["x", ["y", ["z", false]]])
System.print(chain.reduce {|a, b| b + a }) //> zyx
System.print(chain.skip(1).take(1).toList) //> [y]
System.print(Chain.new(false).isEmpty) //> true
