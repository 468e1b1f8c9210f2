//@ rule: values.map.order
var ask = Fiber.new { {Fiber.yield(): Fiber.yield()} }
ask.call()
ask.call("wind")
System.print(ask.call("west")) //> {wind: west}
