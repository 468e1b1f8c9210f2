//@ rule: foreign.method.more-slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Hold", "static stow(_)") {
  vm.ensureSlots(50000)
  vm.getSlotDouble(1)
  vm.setSlotDouble(0, 2)
}
vm.interpret("main", "class Hold {\n  foreign static stow(crates)\n}")
vm.makeCallHandle("stow(_)", "stow")
vm.ensureSlots(2)
vm.getVariable("main", "Hold", 0)
vm.setSlotDouble(1, 8)
vm.call("stow") //> 8
vm.getSlotDouble(0) //> 2
