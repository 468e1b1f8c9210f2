//@ rule: fibers.transfer.switches
// The transfer is made from a block inside a core method.
var main = Fiber.current
var mapper = Fiber.new { main.transfer([1, 2].map {|n| main.transfer(n) }.toList) }
System.print(mapper.transfer()) //> 1
System.print(mapper.transfer("one")) //> 2
System.print(mapper.transfer("two")) //> [one, two]
