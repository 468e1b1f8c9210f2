//@ rule: fibers.transfer.self, fibers.mix.caller-kept
// The fiber still returns to the main one, with its locals in order.
var spinner = Fiber.new {|first|
  System.print(first) //> 1
  var second = Fiber.current.transfer(2)
  var third = 3
  return [first, second, third]
}
System.print(spinner.call(1)) //> [1, 2, 3]
