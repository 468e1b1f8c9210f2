//@ rule: handles.value.release
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
for (name in ["a", "b", "c", "d", "e"]) {
  vm.setSlotString(0, "crate " + name)
  vm.getSlotHandle(0, name)
}
for (name in ["c", "e", "a"]) vm.releaseHandle(name)
vm.collectGarbage()
vm.setSlotString(0, "crate f")
vm.getSlotHandle(0, "f")
for (name in ["b", "d", "f"]) {
  vm.setSlotHandle(0, name)
  vm.getSlotString(0)
}
//> "crate b"
//> "crate d"
//> "crate f"
