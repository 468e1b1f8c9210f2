//@ rule: fiber.new.not-function
// Wrapping the object in a block works; passing it does not.
class Action {
  construct new() {}
  call() { "acted" }
}
System.print(Fiber.new { Fiber.yield(Action.new().call()) }.call()) //> acted
Fiber.new(Action.new()) //! runtime error: Argument must be a function.
