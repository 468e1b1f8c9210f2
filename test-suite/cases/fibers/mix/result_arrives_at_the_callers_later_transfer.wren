//@ rule: fibers.mix.caller-moved-on
// The main fiber is still the caller, though it is now paused in a transfer.
var main = Fiber.current
var guest = Fiber.new { main.transfer("out") + " and done" }
System.print(guest.call()) //> out
System.print(guest.transfer("in")) //> in and done
