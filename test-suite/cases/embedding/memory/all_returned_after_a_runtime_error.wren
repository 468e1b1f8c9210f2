//@ rule: embedding.memory.all-returned
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "[1, 2].each {|n| Fiber.new { n.frayed }.call() }") //> WREN_RESULT_RUNTIME_ERROR
vm.freeVM()
vm.holdsMoreThan(0) //> false
