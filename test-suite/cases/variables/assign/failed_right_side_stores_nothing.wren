//@ rule: variables.assign.stores, errors.runtime.stops
var balance = 20
var attempt = Fiber.new { balance = Fiber.abort("declined") }
System.print(attempt.try()) //> declined
System.print(balance) //> 20
