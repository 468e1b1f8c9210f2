//@ rule: expressions.associativity.assignment
var Outer
class Mix {
  construct new(list) {
    var local
    Outer = local = _field = __shared = list[0] = "ink"
    System.print([Outer, local, _field, __shared, list]) //> [ink, ink, ink, ink, [ink]]
  }
}
Mix.new([null])
