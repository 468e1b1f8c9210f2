//@ rule: slots.value.type, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var crew = []\nvar berths = {}")
vm.ensureSlots(2)
vm.getVariable("main", "crew", 0)
vm.getVariable("main", "berths", 1)
vm.getSlotType(0) //> WREN_TYPE_LIST
vm.getSlotType(1) //> WREN_TYPE_MAP
