//@ rule: handles.call.result, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Lead", "static sound(_)") {
  vm.getSlotDouble(1)
  vm.setSlotDouble(0, 40)
}
vm.interpret("main", "class Lead {\n  foreign static sound(line)\n}")
vm.makeCallHandle("sound(_)", "sound")
vm.ensureSlots(2)
vm.getVariable("main", "Lead", 0)
vm.setSlotDouble(1, 50)
vm.call("sound") //> 50
vm.getSlotDouble(0) //> 40
