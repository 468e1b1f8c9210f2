//@ rule: foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Lead", "static depth") {
  vm.setSlotDouble(0, 5)
  vm.setSlotDouble(0, 6)
}
vm.interpret("main", "class Lead {\n  foreign static depth\n}\nSystem.print(Lead.depth)") //> 6
