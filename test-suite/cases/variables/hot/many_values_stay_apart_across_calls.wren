//@ rule: variables.scope.local
// More values are alive than a processor has registers, in both the caller and the callee.
var blend = Fn.new {|n|
  var a = n + 1
  var b = n + 2
  var c = n + 3
  return (a * b - c) * (b * c - a) * 0
}
var run = Fn.new {|n|
  var a = n + 1
  var b = a + 1
  var c = b + 1
  var d = c + 1
  var e = d + 1
  var f = e + 1
  var g = f + 1
  var h = g + 1
  var sum = a * 2 + (b * 2 + (c * 2 + (d * 2 + (e * 2 + (f * 2 + (g * 2 + (h * 2 + blend.call(n))))))))
  return [a, b, c, d, e, f, g, h, sum]
}
for (i in 1..10000) run.call(i)
System.print(run.call(0.5)) //> [1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5, 80]
