//@ rule: handles.call.extra-slots
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  class Log {
    static double(n) {
      var twice = n * 2
      return twice
    }
  }
""")
vm.makeCallHandle("double(_)", "double")
vm.ensureSlots(6)
vm.getVariable("main", "Log", 0)
for (slot in 1..5) vm.setSlotDouble(slot, slot * 10)
vm.call("double")
vm.getSlotDouble(0) //> 20
