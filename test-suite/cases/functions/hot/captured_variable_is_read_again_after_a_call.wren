//@ rule: functions.closure.shared, expressions.order.value-is-held
// The function and its creator take turns to write, two levels apart.
var run = Fn.new {
  var count = 0
  var bump = Fn.new { Fn.new { count = count + 1 } }.call()
  var gaps = 0
  for (i in 1..100) {
    count = count + 10
    gaps = gaps + (count - bump.call()) + (count - i * 11)
  }
  return [count, gaps]
}
var last = null
for (i in 1..200) last = run.call()
System.print(last) //> [1100, -100]
