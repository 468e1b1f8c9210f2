//@ rule: foreign.method.default-result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Boat", "static launch(_)") { vm.setSlotDouble(1, 9) }
vm.interpret("main", "class Boat {\n  foreign static launch(n)\n}\nSystem.print(Boat.launch(1))") //> Boat
