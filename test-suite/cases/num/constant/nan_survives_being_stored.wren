//@ rule: num.constant.nan
// An implementation that packs other values into NaNs must keep this one apart.
class Gauge {
  construct new(reading) { _reading = reading }
  reading { _reading }
}
var kept = [Gauge.new(Num.nan).reading, {"k": -Num.nan}["k"], Fiber.new { Fiber.yield(Num.nan) }.call()]
for (value in kept) System.print(value.type)
//> Num
//> Num
//> Num
System.print(kept.all {|value| value.isNan }) //> true
