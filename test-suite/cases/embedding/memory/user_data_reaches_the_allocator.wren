//@ rule: embedding.memory.user-data
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "log", "userData": 24}) //> reallocate with user data 24
vm.interpret("main", "var marks = (1..1000).toList")
vm.freeVM()
