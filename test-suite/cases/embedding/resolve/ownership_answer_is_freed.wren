//@ rule: embedding.resolve.ownership, embedding.memory.all-returned
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet", "resolveModuleFn": "quiet"})
vm.resolve("main", "map", "chart")
vm.module("chart", "")
vm.interpret("main", "import \"map\"\nimport \"map\"")
vm.freeVM()
vm.holdsMoreThan(0) //> false
