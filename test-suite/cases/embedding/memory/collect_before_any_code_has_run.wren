//@ rule: embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.collectGarbage()
vm.interpret("main", "System.print([1, 2].count)") //> 2
