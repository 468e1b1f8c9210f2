//@ rule: fiber.transfer-error.aborts-target, fiber.is-done.aborted
// The target runs no more of its code.
var saboteur = Fiber.new {|victim| victim.transferError("power cut") }
var oven = Fiber.new {
  saboteur.transfer(Fiber.current)
  System.print("baked")
}
System.print(oven.try()) //> power cut
System.print([oven.isDone, oven.error]) //> [true, power cut]
