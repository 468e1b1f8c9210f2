//@ rule: foreign.abort.allocator
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.abortFiber(1) }
vm.interpret("main", "foreign class Crate {\n  construct new(fault) {}\n}\nCrate.new(\"no wood\")")
//> WREN_RESULT_RUNTIME_ERROR
vm.freeVM()
vm.finalized() //> 0
