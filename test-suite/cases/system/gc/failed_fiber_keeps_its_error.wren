//@ rule: system.gc.unobservable
var wreck = Fiber.new { Fiber.abort("ree" + "f") }
wreck.try()
System.gc()
var litter = (1..50).map {|n| ["%(n)"] }.toList
System.print(wreck.error) //> reef
