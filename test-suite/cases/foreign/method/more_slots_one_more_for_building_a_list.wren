//@ rule: foreign.method.more-slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Net", "static haul") {
  vm.ensureSlots(2)
  vm.setSlotNewList(0)
  vm.setSlotString(1, "cod")
  vm.insertInList(0, -1, 1)
}
vm.interpret("main", "class Net {\n  foreign static haul\n}\nSystem.print([Net.haul, Net.haul, [[[1]]]])")
//> [[cod], [cod], [[[1]]]]
