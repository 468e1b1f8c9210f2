//@ rule: embedding.memory.collect
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "var rope = \"x\"\nfor (turn in 1..24) rope = rope + rope")
vm.holdsMoreThan(16000000) //> true
vm.interpret("main", "rope = null")
vm.collectGarbage()
vm.holdsMoreThan(8000000) //> false
