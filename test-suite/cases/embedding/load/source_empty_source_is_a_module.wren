//@ rule: embedding.load.source
import "host" for Vm

var vm = Vm.new()
vm.module("blank", "")
vm.interpret("main", "import \"blank\"\nSystem.print(\"imported\")") //> imported
