//@ rule: fibers.state.stack-grows
// Each call is made at every depth of a new fiber, so that it is at some time the one that makes the stack move.
class Base {
  construct new(a) { _a = [a, [a, [a, [a]]]][0] }
  get(b) { [_a, [b, [b, [b]]]][0] + b }
}
class Derived is Base {
  construct new(a) { super(a) }
  get(b) { super(b) }
  +(b) { get(b) }
  [b]=(c) { get(b + c) }
  iterate(i) { i ? false : get(0) }
  iteratorValue(i) { get(i) }
  toString { get(0).toString }
}
var one = Derived.new(1)
var calls = [
  Fn.new { Derived.new(1).get(1) },
  Fn.new { one + 1 },
  Fn.new { one[0] = 1 },
  Fn.new { ([] + one)[0] },
  Fn.new { "%(one)%(one)".count },
  Fn.new { Fn.new {|a, b| [a, [a, [a, [a]]]][0] + b }.call(1, 1) },
  Fn.new { Fiber.new {|a| a + 1 }.call(1) }
]
var Dive = Fn.new {|depth, call| depth == 0 ? call.call() : depth + Dive.call(depth - 1, call) - depth }
System.print(calls.map {|call| (0...70).count {|depth| Fiber.new { Dive.call(depth, call) }.call() == 2 } }.toList)
//> [70, 70, 70, 70, 70, 70, 70]
