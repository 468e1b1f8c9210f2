//@ rule: slots.map.set, slots.string.set-bytes
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(2)
vm.setSlotNewMap(0)
for (key in ["a", "a\0b", "a\0c"]) {
  vm.setSlotBytes(1, key)
  vm.setMapValue(0, 1, 1)
}
vm.getMapCount(0) //> 3
