//@ rule: system.gc.unobservable
// A built-in error's text was never an argument, so only the fiber holds it. The new strings would reuse its memory.
var fiber = Fiber.new { 3.weighAnchor }
var bytes = fiber.try().bytes.join(" ")
System.gc()
var filler = (1..2000).map {|n| String.fromByte(35) * (n % 64 + 1) }.toList
System.print(fiber.error.bytes.join(" ") == bytes) //> true
