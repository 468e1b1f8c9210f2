//@ rule: expressions.is.instance
class Plant {}
class Tree is Plant {}
class Fern is Plant {}
class Oak is Tree {
  construct new() {}
}
class CorkOak is Oak {}
var oak = Oak.new()
System.print([oak is Oak, oak is Tree, oak is Plant]) //> [true, true, true]
System.print([oak is CorkOak, oak is Fern, oak is Class]) //> [false, false, false]
