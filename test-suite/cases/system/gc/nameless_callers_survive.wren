//@ rule: system.gc.unobservable
Fiber.new {
  var outer = ["out" + "er"]
  Fiber.new {
    System.gc()
    var litter = (1..50).map {|n| Fiber.new { [n] } }.toList
  }.call()
  System.print(outer) //> [outer]
}.call()
