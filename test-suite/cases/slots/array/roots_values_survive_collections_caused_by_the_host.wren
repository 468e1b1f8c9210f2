//@ rule: slots.array.roots, embedding.heap.any-setting, slots.list.get, slots.map.get, slots.map.set
import "host" for Vm

var vm = Vm.new({"minHeapSize": 1, "heapGrowthPercent": 1})
vm.collectGarbage()
vm.ensureSlots(3)
for (slot in 0..2) vm.setSlotNull(slot)
vm.setSlotNewList(0)
for (n in 0...200) {
  vm.setSlotNewMap(1)
  vm.setSlotString(2, "crate %(n)")
  vm.setMapValue(1, 2, 2)
  vm.insertInList(0, -1, 1)
}
vm.getListElement(0, 17, 1)
vm.setSlotString(2, "crate 17")
vm.getMapValue(1, 2, 0)
vm.getSlotString(0) //> "crate 17"
