//@ rule: slots.value.type, slots.value.number
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotDouble(0, "nan")
vm.getSlotType(0) //> WREN_TYPE_NUM
