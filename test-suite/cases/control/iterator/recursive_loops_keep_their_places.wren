//@ rule: control.iterator.private-state
class Tree {
  static walk(node) {
    for (child in node) {
      if (child is List) walk(child) else System.print(child)
    }
  }
}
Tree.walk([1, [2, [3, 4], 5], [], 6])
//> 1
//> 2
//> 3
//> 4
//> 5
//> 6
