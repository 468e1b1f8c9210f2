//@ rule: control.while.condition-each-pass, expressions.logical.and
// The products never change in the loop, but they would fail if they were computed before it, or before their test.
var run = Fn.new {|passes, always, sometimes|
  var sum = 0
  var i = 0
  while (i < passes) {
    sum = sum + always * 2 + ((sometimes && sometimes * 3) || 0)
    i = i + 1
  }
  return sum
}
for (i in 1..2000) run.call(10, 1, 1)
System.print([run.call(0, null, 1), run.call(10, 1, null), run.call(10, 1, 1)]) //> [0, 20, 50]
