//@ rule: fibers.mix.caller-moved-on, fibers.transfer.finish-ends-program
// The owner is resumed at its yield, and has no caller of its own by then.
var owner
var pet = Fiber.new {
  owner.transfer()
  return "woof"
}
owner = Fiber.new {
  pet.call()
  System.print(Fiber.yield()) //> woof
}
owner.call()
pet.transfer()
System.print("main again")
