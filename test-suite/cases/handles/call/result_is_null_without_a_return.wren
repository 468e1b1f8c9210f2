//@ rule: handles.call.result
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Crew {\n  static rest() {}\n}")
vm.makeCallHandle("rest()", "rest")
vm.ensureSlots(1)
vm.getVariable("main", "Crew", 0)
vm.call("rest")
vm.getSlotType(0) //> WREN_TYPE_NULL
