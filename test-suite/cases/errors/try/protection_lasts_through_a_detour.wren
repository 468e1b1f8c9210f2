//@ rule: errors.try.survives-transfer
// The fiber fails after it has been away.
var bounce = Fiber.new {|sender| sender.transfer("tired") }
var tourist = Fiber.new { Fiber.abort(bounce.transfer(Fiber.current)) }
System.print(tourist.try()) //> tired
System.print(bounce.error) //> null
