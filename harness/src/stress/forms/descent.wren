class StressDescent {
  // Calls the function under this many calls, each of which has a captured variable.
  static run(depth, function) {
    var read = Fn.new { depth }
    if (depth > 1) run(depth - 1, function) else function.call()
    depth = "changed"
    if (read.call() != "changed") Fiber.abort("A function did not see an assignment to a variable that it captured.")
  }
}
