//@ rule: embedding.memory.allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "none"})
vm.interpret("main", "System.print((1..4).toList)") //> [1, 2, 3, 4]
