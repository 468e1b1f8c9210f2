//@ rule: fibers.transfer.value
// A transfer is not a call: nothing waits for it to return.
var main = Fiber.current
var partner = Fiber.new {|count|
  while (true) count = main.transfer(count + 1)
}
var count = 0
for (i in 1..100000) count = partner.transfer(count)
System.print(count) //> 100000
