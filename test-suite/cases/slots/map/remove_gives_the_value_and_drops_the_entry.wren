//@ rule: slots.map.remove
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var stores = {\"tea\": 12, \"rum\": 3}")
vm.ensureSlots(3)
vm.getVariable("main", "stores", 0)
vm.setSlotString(1, "rum")
vm.removeMapValue(0, 1, 2)
vm.getSlotDouble(2) //> 3
vm.interpret("main", "System.print(stores)") //> {tea: 12}
