//@ rule: errors.runtime.stops
// The variable keeps its old value.
var stock = 5
Fiber.new { stock = stock + Fiber.abort("recount") }.try()
System.print(stock) //> 5
