//@ rule: slots.string.set-bytes, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Radio", "static heard") { vm.setSlotBytes(0, "\0a\0") }
vm.interpret("main", "class Radio {\n  foreign static heard\n}\nSystem.print(Radio.heard.bytes.toList)") //> [0, 97, 0]
