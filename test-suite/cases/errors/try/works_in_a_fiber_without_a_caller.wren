//@ rule: errors.try.catches
// The catcher was entered by a transfer.
Fiber.new {
  System.print(Fiber.new { Fiber.abort("contained") }.try()) //> contained
  System.print("going on") //> going on
}.transfer()
