//@ rule: errors.value.any, fiber.error.result, errors.propagation.callers
// Other languages take some of these for false, or for no value at all.
var blanks = [false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var inner = Fiber.new { Fiber.abort(blank) }
  var outer = Fiber.new {
    inner.call()
    System.print("not reached")
  }
  for (error in [outer.try(), outer.error, inner.error]) if (isSame.call(blank, error)) kept = kept + 1
}
System.print(kept) //> 18
