//@ module
var Seen = Fiber.current
