//@ rule: embedding.memory.all-returned
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.holdsMoreThan(0) //> true
vm.freeVM()
vm.holdsMoreThan(0) //> false
