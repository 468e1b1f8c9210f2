//@ rule: errors.value.any, fiber.transfer-error.aborts-target
// Other languages take some of these for false, or for no value at all.
var blanks = [false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var target = Fiber.new {
    var waiting = Fiber.current
    Fiber.new { waiting.transferError(blank) }.transfer()
    System.print("not reached")
  }
  if (isSame.call(blank, target.try()) && target.isDone) kept = kept + 1
}
System.print(kept) //> 6
