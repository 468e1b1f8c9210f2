//@ rule: slots.list.insert
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var coil = []")
vm.ensureSlots(1)
vm.getVariable("main", "coil", 0)
vm.insertInList(0, 0, 0)
vm.interpret("main", "System.print(Object.same(coil[0], coil))") //> true
