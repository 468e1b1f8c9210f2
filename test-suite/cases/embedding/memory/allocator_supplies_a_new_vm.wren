//@ rule: embedding.memory.allocator
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.holdsMoreThan(0) //> true
