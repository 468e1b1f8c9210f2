//@ rule: handles.call.suspend
// This is how a host finishes work that a script has been waiting for.
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Radio", "static listen(_)") { vm.getSlotHandle(1, "listener") }
vm.interpret("main", """
  class Radio {
    foreign static listen(fiber)
  }
  Radio.listen(Fiber.current)
  System.print("heard " + Fiber.suspend())
""")
vm.collectGarbage()
vm.makeCallHandle("transfer(_)", "resume")
vm.ensureSlots(2)
vm.setSlotHandle(0, "listener")
vm.setSlotString(1, "ahoy")
vm.call("resume") //> heard ahoy
