//@ rule: meta.source.same-fiber
import "meta" for Meta
var task = Fiber.new {
  Meta.eval("Fiber.abort([404])")
  System.print("not reached")
}
System.print(task.try()) //> [404]
