//@ rule: expressions.associativity.assignment
var Outer = null
class Mix {
  construct new(list) {
    var local = null
    list[0] = Outer = local = _field = __shared = "ink"
    System.print([Outer, local, _field, __shared, list]) //> [ink, ink, ink, ink, [ink]]
  }
}
Mix.new([null])
