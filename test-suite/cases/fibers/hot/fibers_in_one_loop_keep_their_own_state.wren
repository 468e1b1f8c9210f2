//@ rule: fibers.state.independent, fibers.yield.keeps-state
var counter = Fn.new {|step|
  return Fiber.new {|first|
    var total = 0
    while (true) total = total + step * Fiber.yield(total)
  }
}
var ones = counter.call(1)
var tens = counter.call(10)
var last = null
for (i in 0..10000) last = [ones.call(1), tens.call(2)]
System.print(last) //> [10000, 200000]
