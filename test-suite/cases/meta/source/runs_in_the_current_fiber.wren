//@ rule: meta.source.same-fiber
import "meta" for Meta
var seen
Meta.eval("seen = Fiber.current")
System.print(seen == Fiber.current) //> true
