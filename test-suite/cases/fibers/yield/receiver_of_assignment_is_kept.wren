//@ rule: fibers.yield.keeps-state
// The list and the index were evaluated before the pause.
var shelf = ["old"]
var original = shelf
var store = Fiber.new { shelf[0] = Fiber.yield() }
store.call()
shelf = ["other"]
store.call("new")
System.print([original, shelf]) //> [[new], [other]]
