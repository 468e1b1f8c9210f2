//@ rule: grammar.expression.assignment-target
class Box {
  construct new() {
    var local
    var list = [0]
    local = _field = __shared = list[0] = this.lid = lid = 7
    System.print([local, _field, __shared, list]) //> [7, 7, 7, [7]]
  }
  lid=(value) { value }
}
Box.new()
