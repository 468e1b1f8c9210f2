//@ rule: system.gc.unobservable
// The first call leaves references above the top of the stack, and the first collection frees what they point to.
// The second call covers those slots before it has written them.
var Dive = Fn.new {|depth| depth == 0 ? [] : [[depth], {depth: "%(depth)"}, Dive.call(depth - 1)] }
var Wade = Fn.new {|depth|
  if (depth == 0) return System.gc()
  Wade.call(depth - 1)
  return [[1, [2, [3, [4, [depth]]]]]]
}
Dive.call(40)
System.gc()
System.print(Wade.call(40)) //> [[1, [2, [3, [4, [40]]]]]]
