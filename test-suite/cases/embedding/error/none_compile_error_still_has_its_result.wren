//@ rule: embedding.error.none
import "host" for Vm

var vm = Vm.new({"errorFn": "none"})
vm.interpret("main", "var = 1") //> WREN_RESULT_COMPILE_ERROR
