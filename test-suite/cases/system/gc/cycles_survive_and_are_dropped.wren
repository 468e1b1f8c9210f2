//@ rule: system.gc.unobservable
// The ring passes through a list, a map, a closure and a fiber.
var ring = Fn.new {|name|
  var list = [name * 2]
  list.add({"next": Fiber.new { Fiber.yield { list } }})
  list.add(list)
  return list
}
var kept = ring.call("a")
for (round in 1..3) {
  ring.call("b")
  System.gc()
}
System.print(kept[2][1]["next"].call().call()[0]) //> aa
