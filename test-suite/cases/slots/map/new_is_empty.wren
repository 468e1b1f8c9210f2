//@ rule: slots.map.new, slots.map.count
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotNewMap(0)
vm.getMapCount(0) //> 0
