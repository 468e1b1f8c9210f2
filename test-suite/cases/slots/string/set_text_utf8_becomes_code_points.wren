//@ rule: slots.string.set-text, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Radio", "static heard") { vm.setSlotString(0, "sk\u00e5l") }
vm.interpret("main", "class Radio {\n  foreign static heard\n}\nSystem.print(Radio.heard.codePoints.toList)")
//> [115, 107, 229, 108]
