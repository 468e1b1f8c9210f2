//@ rule: modules.cycle.not-rerun, modules.cycle.current-value, modules.for.unreached-declaration
// Another fiber is in the middle of running it.
var loader = Fiber.new {
  import "./slow" for Second
  return Second
}
loader.call()
import "./slow" for First, Second
System.print([First, Second]) //> [1, null]
System.print([loader.call(), Second]) //> [2, null]
