//@ rule: slots.map.contains-key
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotNewMap(0)
vm.setSlotNull(1)
vm.getMapContainsKey(0, 1) //> false
