//@ rule: fiber.try.like-call, fiber.try.value
// Other languages take some of these for false, or for no value at all.
var blanks = [null, false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var echo = Fiber.new {|first|
    var second = Fiber.yield(first)
    Fiber.yield([second])
  }
  if (isSame.call(blank, echo.try(blank)) && isSame.call(blank, echo.try(blank)[0])) kept = kept + 1
}
System.print(kept) //> 7
