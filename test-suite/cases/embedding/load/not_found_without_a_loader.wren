//@ rule: embedding.load.not-found
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "none"})
vm.interpret("main", "import \"chart\"") //> WREN_RESULT_RUNTIME_ERROR
