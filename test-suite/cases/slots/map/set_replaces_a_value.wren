//@ rule: slots.map.set
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var stores = {\"tea\": 12}")
vm.ensureSlots(3)
vm.getVariable("main", "stores", 0)
vm.setSlotString(1, "tea")
vm.setSlotDouble(2, 11)
vm.setMapValue(0, 1, 2)
vm.interpret("main", "System.print(stores)") //> {tea: 11}
