//@ rule: foreign.abort.error
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "static fail(_,_)") { vm.abortFiber(2) }
vm.interpret("main", """
  class Pump {
    foreign static fail(a, b)
  }
  var fault = [404]
  System.print(Object.same(Fiber.new { Pump.fail("other", fault) }.try(), fault))
""")
//> true
