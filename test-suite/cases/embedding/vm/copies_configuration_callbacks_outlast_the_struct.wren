//@ rule: embedding.vm.copies-configuration
// The host overwrites its WrenConfiguration as soon as wrenNewVM returns.
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log", "errorFn": "log"})
vm.module("tide", "System.print(\"high\")")
vm.interpret("main", "import \"tide\"")
//> load tide
//> high
vm.interpret("main", "var")
//> WREN_ERROR_COMPILE main 1
//> WREN_RESULT_COMPILE_ERROR
