//@ rule: num.compare.nan, num.equality.nan, num.equality.by-value
// With NaN, `!(a < b)` is not `a >= b`, and a value does not equal itself.
var compare = Fn.new {|a, b|
  var held = ""
  if (a < b) held = held + "<"
  if (a <= b) held = held + "["
  if (a > b) held = held + ">"
  if (a >= b) held = held + "]"
  if (a == b) held = held + "="
  if (a != a) held = held + "?"
  if (!(a < b)) held = held + "!"
  return held
}
for (i in 1..10000) compare.call(i % 3, 1)
System.print([compare.call(0 / 0, 1), compare.call(-0, 0), compare.call(-2, -1)]) //> [?!, []=!, <[]
