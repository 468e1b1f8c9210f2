//@ rule: slots.array.roots, foreign.method.slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Hold", "static check(_)") {
  vm.collectGarbage()
  vm.setSlotString(0, "tar")
  vm.getSlotString(1)
}
vm.interpret("main", "class Hold {\n  foreign static check(name)\n}\nHold.check(\"t\" + \"ea\")") //> "tea"
