//@ rule: embedding.memory.allocator
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "var rope = \"x\"\nfor (turn in 1..23) rope = rope + rope")
vm.holdsMoreThan(8000000) //> true
