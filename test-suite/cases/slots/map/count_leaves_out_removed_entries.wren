//@ rule: slots.map.count
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var stores = {\"tea\": 1, \"rum\": 2, \"tar\": null}\nstores.remove(\"rum\")")
vm.ensureSlots(2)
vm.getVariable("main", "stores", 1)
vm.getMapCount(1) //> 2
