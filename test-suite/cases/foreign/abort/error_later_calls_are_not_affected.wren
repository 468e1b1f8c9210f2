//@ rule: foreign.abort.error
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "static fail(_)") { vm.abortFiber(1) }
vm.method("main", "Pump", "static rate") { vm.setSlotDouble(0, 30) }
vm.interpret("main", """
  class Pump {
    foreign static fail(why)
    foreign static rate
  }
  Fiber.new { Pump.fail("dry") }.try()
  System.print(Pump.rate)
""")
//> 30
