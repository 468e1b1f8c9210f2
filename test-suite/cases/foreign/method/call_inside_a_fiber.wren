//@ rule: foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Lead", "static depth") { vm.setSlotDouble(0, 12) }
vm.interpret("main", """
  class Lead {
    foreign static depth
  }
  var soundings = Fiber.new {
    Fiber.yield(Lead.depth)
    Fiber.yield(Lead.depth + 1)
  }
  System.print([soundings.call(), soundings.call()])
""")
//> [12, 13]
