//@ module
var depth = 10
var Bucket = Fiber.new {
  while (true) Fiber.yield(depth = depth + 1)
}
Bucket.call()
