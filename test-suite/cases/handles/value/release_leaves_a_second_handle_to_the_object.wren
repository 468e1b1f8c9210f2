//@ rule: handles.value.release
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotString(0, "tea")
vm.getSlotHandle(0, "first")
vm.getSlotHandle(0, "second")
vm.setSlotNull(0)
vm.releaseHandle("first")
vm.collectGarbage()
vm.setSlotString(0, "tar")
vm.setSlotHandle(0, "second")
vm.getSlotString(0) //> "tea"
