//@ rule: embedding.memory.all-returned, handles.value.release
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.ensureSlots(1)
vm.setSlotNewList(0)
vm.getSlotHandle(0, "list")
vm.makeCallHandle("count", "count")
vm.call("count")
vm.releaseHandle("list")
vm.releaseHandle("count")
vm.freeVM()
vm.holdsMoreThan(0) //> false
