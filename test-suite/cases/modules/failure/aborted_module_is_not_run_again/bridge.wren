//@ module
System.print("building")
var Pier = "stone"
Fiber.abort("collapsed")
var Deck = "timber"
