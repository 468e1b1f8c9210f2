//@ rule: embedding.load.once, embedding.memory.collect
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log"})
vm.module("chart", "var Scale = 25000")
vm.interpret("main", "import \"chart\"") //> load chart
vm.collectGarbage()
vm.interpret("main", "import \"chart\" for Scale\nSystem.print(Scale)") //> 25000
