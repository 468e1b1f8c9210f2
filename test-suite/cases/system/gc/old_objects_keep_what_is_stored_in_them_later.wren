//@ rule: system.gc.any-moment
// A collector with generations or increments must notice each kind of store into an object that it has already seen.
class Box {
  construct new() {}
  content { _content }
  content=(value) { _content = value }
  static content { __content }
  static content=(value) { __content = value }
}
var box = Box.new()
var stored = [null]
var added = []
var map = {}
var swap = Fn.new {|held| Fn.new {|value| [held, held = value][0] } }.call(null)
var keeper = Fiber.new {|held|
  while (true) held = [held, Fiber.yield()].reduce {|old, fresh| Fiber.yield(old) || fresh }
}
keeper.call([0])
var intact = 0
for (round in 1..6) {
  System.gc()
  box.content = [round]
  Box.content = [round]
  stored[0] = [round]
  added.add([round])
  added.insert(0, [round])
  map["key %(round)"] = [round]
  swap.call([round])
  var earlier = keeper.call([round])
  keeper.call()
  for (n in 1..10000) [-n, [-n]]
  var all = [box.content, Box.content, stored[0], added[-1], added[0], map["key %(round)"], swap.call(null)]
  if (all.all {|it| it[0] == round } && earlier[0] == round - 1) intact = intact + 1
}
System.print(intact) //> 6
