//@ rule: modules.failure.catchable, modules.failure.no-variable
// The module does not run a second time.
var attempt = Fiber.new {
  import "./kit" for Glue, Tape
}
System.print(attempt.try() is String)
//> kit ran
//> true
import "./kit" for Glue
System.print(Glue) //> sticky
