//@ rule: handles.value.persists
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var crew = []")
vm.ensureSlots(1)
vm.getVariable("main", "crew", 0)
vm.getSlotHandle(0, "crew")
vm.interpret("main", "crew.add(\"Ada\")")
vm.ensureSlots(1)
vm.setSlotHandle(0, "crew")
vm.makeCallHandle("count", "count")
vm.call("count")
vm.getSlotDouble(0) //> 1
