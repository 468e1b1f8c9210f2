//@ rule: system.gc.unobservable, fibers.call.finish, errors.value.any, range.to-string.format
// Each kind of holder keeps the only reference to each other kind, which keeps the only one to a new list.
class Box {
  construct new(content) { _content = content }
  content { _content }
  later { Fn.new { _content } }
}
class Crate is Box {
  construct new(content) {
    super(null)
    _own = content
  }
  content { _own }
}
var newClass = Fn.new {|content|
  class Shelf {
    construct new() {}
    static content=(value) { __content = value }
    static content { __content }
  }
  Shelf.content = content
  return Shelf
}
var subclassOf = Fn.new {|base|
  class Sub is base {}
  return Sub
}
var paused = Fn.new {|content|
  var fiber = Fiber.new {|held| [held, Fiber.yield()][0] }
  fiber.call(content)
  return fiber
}
var failed = Fn.new {|content|
  var fiber = Fiber.new { Fiber.abort(content) }
  fiber.try()
  return fiber
}

// Each is a way to wrap a value, and a way to unwrap it.
var wrappers = [
  [Fn.new {|it| [0, it] }, Fn.new {|it| it[1] }],
  [Fn.new {|it| {"key": it} }, Fn.new {|it| it["key"] }],
  [Fn.new {|it| {"key": it}.toList[0] }, Fn.new {|it| it.value }],
  [Fn.new {|it| {"key": it}.values }, Fn.new {|it| it.toList[0] }],
  [Fn.new {|it| [it].map {|same| same }.skip(0) }, Fn.new {|it| it.toList[0] }],
  [Fn.new {|it| Box.new(it) }, Fn.new {|it| it.content }],
  [Fn.new {|it| Crate.new(it) }, Fn.new {|it| it.content }],
  [Fn.new {|it| Box.new(it).later }, Fn.new {|it| it.call() }],
  [Fn.new {|it| Fn.new { Fn.new { it } }.call() }, Fn.new {|it| it.call() }],
  [newClass, Fn.new {|it| it.content }],
  [Fn.new {|it| newClass.call(it).new() }, Fn.new {|it| it.type.content }],
  [Fn.new {|it| {(newClass.call(it)): 0} }, Fn.new {|it| it.keys.toList[0].content }],
  [Fn.new {|it| subclassOf.call(newClass.call(it)) }, Fn.new {|it| it.supertype.content }],
  [Fn.new {|it| Fiber.new { it } }, Fn.new {|it| it.call() }],
  [paused, Fn.new {|it| it.call() }],
  [failed, Fn.new {|it| it.error }]
]
var wrapAll = Fn.new {|outer, label| wrappers.map {|inner| outer[0].call(inner[0].call([label * 2, 1..2])) }.toList }
var intact = 0
for (outer in wrappers) {
  var kept = wrapAll.call(outer, "a")
  System.gc()
  var litter = wrapAll.call(outer, "b")
  for (i in 0...wrappers.count) {
    if (wrappers[i][1].call(outer[1].call(kept[i])).toString == "[aa, 1..2]") intact = intact + 1
  }
}
System.print(intact) //> 256
