//@ rule: embedding.error.compile, embedding.error.trace
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.module("galley", "\nvar pans = *")
vm.interpret("main", "import \"galley\"")
//> WREN_ERROR_COMPILE galley 2
//> WREN_ERROR_RUNTIME
//> WREN_ERROR_STACK_TRACE main 1
//> WREN_RESULT_RUNTIME_ERROR
