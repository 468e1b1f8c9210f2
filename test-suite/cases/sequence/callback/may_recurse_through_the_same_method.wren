//@ rule: sequence.callback.ordinary-call
class Tree {
  static sum(node) { node is Num ? node : node.reduce(0) {|total, child| total + sum(child) } }
}
System.print(Tree.sum([1, [2, [3, 4], []], 5..6])) //> 21
