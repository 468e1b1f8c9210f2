//@ module
var First = 1
Fiber.yield()
var Second = 2
