//@ rule: control.continue.next-pass
// Each `continue` is another way back to the top, and each carries three variables that have changed places.
var run = Fn.new {|scale, passes|
  var a = 1
  var b = 2
  var c = 3
  var sum = 0
  var i = 0
  while (i < passes) {
    i = i + 1
    var spare = a
    a = b
    b = c
    c = spare
    if (i % 2 == 0) continue
    sum = sum + scale * 2
    if (i % 3 == 0) continue
    sum = sum + scale * scale
  }
  return [a, b, c, sum]
}
System.print(run.call(5, 30001)) //> [2, 3, 1, 400035]
for (i in 1..500) run.call(5, 7)
System.print(run.call(2, 8)) //> [3, 1, 2, 28]
