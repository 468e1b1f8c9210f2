//@ rule: slots.value.number
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
for (number in ["-0", "infinity", "-infinity", "nan"]) {
  vm.setSlotDouble(0, number)
  vm.getSlotDouble(0)
}
//> -0
//> infinity
//> -infinity
//> nan
