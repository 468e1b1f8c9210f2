//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Helm {\n  static course=(degrees) { System.print(degrees) }\n}")
vm.makeCallHandle("course=(_)", "steer")
vm.ensureSlots(2)
vm.getVariable("main", "Helm", 0)
vm.setSlotDouble(1, 270)
vm.call("steer") //> 270
