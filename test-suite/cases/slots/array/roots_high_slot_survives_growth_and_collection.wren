//@ rule: slots.array.roots, slots.array.ensure
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(200)
for (slot in 0...200) vm.setSlotString(slot, "crate %(slot)")
vm.ensureSlots(400)
for (slot in 200...400) vm.setSlotNull(slot)
vm.collectGarbage()
for (slot in 200...400) vm.setSlotString(slot, "other %(slot)")
vm.getSlotString(199) //> "crate 199"
