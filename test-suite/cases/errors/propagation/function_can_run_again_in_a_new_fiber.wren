//@ rule: errors.propagation.others-unharmed
// It is the fiber that is aborted, not its function.
var Say = Fn.new {|text| System.print(text) }
var attempts = 0
var dial = Fn.new { (attempts = attempts + 1) < 3 ? Fiber.abort("busy") : Say.call("connected") }
for (i in 1..2) System.print(Fiber.new(dial).try())
//> busy
//> busy
Fiber.new(dial).try() //> connected
