//@ rule: expressions.assignment.only-stores
class Safe {
  construct new() {
    _code = 1
    var code = null
    code = 2
    System.print([_code, code]) //> [1, 2]
  }
  code=(value) { System.print("setter") }
}
Safe.new()
