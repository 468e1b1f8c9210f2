//@ module
Fiber.yield()
var Drink = "tea"
