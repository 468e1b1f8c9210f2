//@ rule: embedding.write.text
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "System.print(\"fore\")\nSystem.print()\nSystem.print(\"aft\")")
//> fore
//>
//> aft
