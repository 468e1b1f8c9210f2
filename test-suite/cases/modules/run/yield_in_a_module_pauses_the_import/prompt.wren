//@ module
var Answer = Fiber.yield("question")
