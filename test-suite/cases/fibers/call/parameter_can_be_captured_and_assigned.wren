//@ rule: fibers.call.first-value
// The parameter is an ordinary local, and a copy of the caller's variable.
var word = "root"
var result = Fiber.new {|text|
  Fn.new { text = text + "ed" }.call()
  Fiber.yield(text)
}.call(word)
System.print([word, result]) //> [root, rooted]
