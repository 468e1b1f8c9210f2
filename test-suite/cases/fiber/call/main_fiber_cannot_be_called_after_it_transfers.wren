//@ rule: fiber.call.root
// A transfer to it works; a call does not.
var main = Fiber.current
var side = Fiber.new {
  main.transfer("by transfer")
  main.call() //! runtime error: Cannot call root fiber.
}
System.print(side.transfer()) //> by transfer
side.transfer()
