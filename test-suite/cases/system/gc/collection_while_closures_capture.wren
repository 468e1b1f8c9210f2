//@ rule: system.gc.any-moment
// Nearly all that is allocated is closures and their variables, so collections come while one is half made.
var make = Fn.new {|a, b, c, d| Fn.new { Fn.new { d + b + a + c } } }
System.gc()
var intact = 0
for (n in 1..30000) {
  if (make.call(n, 1, 2, 3).call().call() == n + 6) intact = intact + 1
}
System.print(intact) //> 30000
