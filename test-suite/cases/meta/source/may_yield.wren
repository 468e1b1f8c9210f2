//@ rule: meta.source.same-fiber
import "meta" for Meta
var task = Fiber.new {
  Meta.eval("System.print(Fiber.yield(\"paused\"))")
  return "done"
}
System.print(task.call()) //> paused
System.print(task.call("resumed")) //> resumed
//> done
