//@ rule: fibers.transfer.value
// Other languages take some of these for false, or for no value at all.
var blanks = [null, false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var home = Fiber.current
  var echo = Fiber.new { home.transfer(home.transfer("started")) }
  echo.transfer()
  if (isSame.call(blank, echo.transfer(blank))) kept = kept + 1
}
System.print(kept) //> 7
