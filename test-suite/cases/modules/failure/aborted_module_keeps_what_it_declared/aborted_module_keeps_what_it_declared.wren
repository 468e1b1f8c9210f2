//@ rule: modules.failure.not-rerun
// The second import prints nothing, and finds the value from before the error.
var first = Fiber.new {
  import "./kiln"
}
first.try() //> firing
import "./kiln" for Heat
System.print([first.error != null, Heat]) //> [true, 900]
