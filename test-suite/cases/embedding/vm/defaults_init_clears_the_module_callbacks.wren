//@ rule: embedding.vm.defaults
import "host" for Vm

var vm = Vm.new({"dirty": true, "loadModuleFn": "none", "resolveModuleFn": "none"})
vm.interpret("main", "import \"charts\"") //> WREN_RESULT_RUNTIME_ERROR
