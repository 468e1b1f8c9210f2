//@ rule: slots.array.count, foreign.method.slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Hold", "static stow()") {
  vm.ensureSlots(40)
  vm.hasSlots(40)
}
vm.interpret("main", "class Hold {\n  foreign static stow()\n}")
vm.makeCallHandle("stow()", "stow")
vm.ensureSlots(1)
vm.getVariable("main", "Hold", 0)
vm.call("stow") //> true
