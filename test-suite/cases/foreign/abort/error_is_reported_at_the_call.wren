//@ rule: foreign.abort.error, embedding.error.trace
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.method("main", "Pump", "static fail(_)") { vm.abortFiber(1) }
vm.interpret("main", "class Pump {\n  foreign static fail(why)\n}\n\nPump.fail(\"dry\")")
//> WREN_ERROR_RUNTIME
//> WREN_ERROR_STACK_TRACE main 5
//> WREN_RESULT_RUNTIME_ERROR
