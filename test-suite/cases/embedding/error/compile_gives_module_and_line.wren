//@ rule: embedding.error.compile, embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("galley", "var pots = 1\n\nvar pans = *")
//> WREN_ERROR_COMPILE galley 3
//> WREN_RESULT_COMPILE_ERROR
