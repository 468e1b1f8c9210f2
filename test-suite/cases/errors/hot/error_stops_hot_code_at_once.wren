//@ rule: errors.runtime.stops, errors.runtime.effects-kept
// What came before the failing call is all stored, and nothing after it happens, in the callee or in the loop.
var before = 0
var after = 0
var step = Fn.new {|i|
  before = before + 1
  if (i == 15000) Fiber.abort("enough")
  after = after + 1
}
var passes = 0
var error = Fiber.new {
  for (i in 1..20000) {
    step.call(i)
    passes = passes + 1
  }
}.try()
System.print([error, before, after, passes]) //> [enough, 15000, 14999, 14999]
