//@ rule: values.interpolation.order
var fiber = Fiber.new { "%(System.print("first"))%(Fiber.abort("Stopped."))%(System.print("third"))" }
System.print(fiber.try())
//> first
//> Stopped.
