//@ module
class Runner {
  static run(action) { Fiber.new(action).call() }
}
