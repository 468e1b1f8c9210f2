//@ rule: system.gc.unobservable
var keeper = Fiber.new {
  var hold = ["te" + "a"]
  Fiber.yield()
  System.print(hold)
}
keeper.call()
System.gc()
var litter = (1..50).map {|n| ["%(n)"] }.toList
keeper.call() //> [tea]
