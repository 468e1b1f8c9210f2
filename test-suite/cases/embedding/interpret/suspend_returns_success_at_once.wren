//@ rule: embedding.interpret.suspend
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "System.print(\"before\")\nFiber.suspend()\nSystem.print(\"after\")") //> before
