//@ module
var First = "engine-1"
var Second = "engine-2"
class Engine {
  construct new() { _fuel = First }
  fuel { _fuel + Second }
  static run(callback) { callback.call() + "/" + Second }
  static ticker {
    return Fiber.new {
      while (true) Fiber.yield(First)
    }
  }
}
