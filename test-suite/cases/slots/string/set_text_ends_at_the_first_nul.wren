//@ rule: slots.string.set-text, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Radio", "static heard") { vm.setSlotString(0, "may\0day") }
vm.interpret("main", "class Radio {\n  foreign static heard\n}\nSystem.print(Radio.heard.bytes.count)") //> 3
