//@ rule: classes.field.per-class, classes.super.named, classes.nested.own-context
// An implementation may renumber fields and bind `super` by walking compiled code. If it took a wrong step over any
// instruction, it would miss the field that comes next, and read the inherited one.
var Shared = 0
class Base {
  construct new() { _inherited = "inherited" }
  zero { 0 }
  pick(a, b) { 0 }
}
class Derived is Base {
  construct new() {
    super()
    _own = 1
  }
  walk(a, b, c, d, e, f, g, h, i, j) {
    var sum = _own
    sum = [null, _own][1] + [true, _own][1] + [false, _own][1] + ["text", _own][1] + [7, _own][1] + sum
    sum = pick(a, _own) + pick(j, _own) + pick(this, _own) + pick(Shared, _own) + pick(__kept, _own) + sum
    sum = pick(j = 0, _own) + pick(Shared = 0, _own) + pick(__kept = 0, _own) + pick(_other = 0, _own) + sum
    sum = pick(zero, _own) + pick(super.zero, _own) + pick(super.pick(a, b), _own) + pick(-a, _own) + sum
    sum = (true && _own) + (false || _own) + (true ? _own : 0) + (false ? 0 : _own) + sum
    sum = pick(Fn.new { 0 }, _own) + pick(Fn.new { a + j }, _own) + sum
    sum = Fn.new { pick(j, _own) + pick(j = 0, _own) }.call() + sum
    for (n in 1..2) {
      var captured = _own
      sum = Fn.new { captured }.call() + sum
      if (n == 2) break
    }
    sum = _own + sum
    {
      class Inner {
        run() {}
        static run() {}
      }
      sum = _own + sum
    }
    return _own + sum + super.zero
  }
  pick(a, b) { b }
}
System.print(Derived.new().walk(0, 0, 0, 0, 0, 0, 0, 0, 0, 0)) //> 32
