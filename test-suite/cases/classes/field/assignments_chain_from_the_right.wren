//@ rule: expressions.assignment.field, expressions.associativity.assignment
class Origin {
  construct new() {
    var z = null
    _x = _y = z = 4
    System.print([_x, _y, z]) //> [4, 4, 4]
  }
}
Origin.new()
