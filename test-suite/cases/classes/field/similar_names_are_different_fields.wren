//@ rule: classes.field.per-instance
class Names {
  construct new() {
    _a = 1
    _A = 2
    _a_ = 3
    _1 = 4
    _ = 5
    _class = 6
    System.print([_a, _A, _a_, _1, _, _class]) //> [1, 2, 3, 4, 5, 6]
  }
}
Names.new()
