//@ module
Fiber.yield()
var Drink = "cocoa"
