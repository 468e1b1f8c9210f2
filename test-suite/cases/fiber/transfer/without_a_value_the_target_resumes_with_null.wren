//@ rule: fiber.transfer.no-value
// The main fiber does not get its own argument back.
var main = Fiber.current
System.print(Fiber.new {|word| main.transfer() }.transfer("sent")) //> null
