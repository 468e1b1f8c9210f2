//@ rule: embedding.load.source
import "host" for Vm

var vm = Vm.new()
vm.module("chart", "var Scale = 25000")
vm.interpret("main", "import \"chart\" for Scale\nSystem.print(Scale)") //> 25000
