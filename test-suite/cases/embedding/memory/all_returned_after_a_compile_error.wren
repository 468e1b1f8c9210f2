//@ rule: embedding.memory.all-returned
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "class Knot {\n  tie() {\n    while (true) [\"bow\", ") //> WREN_RESULT_COMPILE_ERROR
vm.freeVM()
vm.holdsMoreThan(0) //> false
