//@ rule: limits.depth.calls
// A native `each`, `toList` or `join` would put each level on the host's stack. No level takes more than six calls.
class Nest {
  construct new(depth) { _depth = depth }
  toString { _depth == 0 ? "." : [Nest.new(_depth - 1)].join() }
}
var Descend = Fn.new {|depth| depth == 0 ? 0 : [depth].map {|n| Descend.call(n - 1) + 1 }.toList[0] }
System.print([Nest.new(300), Descend.call(300)]) //> [., 300]
