//@ module
var Limit = 150
class Scales {
  static weigh(kg) { kg > Limit ? Fiber.abort("Over %(Limit) kg.") : "%(kg) kg" }
}
