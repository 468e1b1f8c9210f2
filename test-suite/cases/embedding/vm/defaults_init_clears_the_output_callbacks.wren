//@ rule: embedding.vm.defaults
// The struct is full of junk before wrenInitConfiguration, so a field that it skips would be called.
import "host" for Vm

var vm = Vm.new({"dirty": true, "writeFn": "none", "errorFn": "none"})
vm.interpret("main", "System.print(\"unheard\")")
vm.interpret("main", "Fiber.abort(\"unheard\")") //> WREN_RESULT_RUNTIME_ERROR
