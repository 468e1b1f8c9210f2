//@ rule: embedding.error.compile
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("main", "var pots = 1\n\n\n")
vm.interpret("main", "var pans = *")
//> WREN_ERROR_COMPILE main 1
//> WREN_RESULT_COMPILE_ERROR
