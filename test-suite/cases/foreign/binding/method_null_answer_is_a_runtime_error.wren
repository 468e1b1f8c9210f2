//@ rule: foreign.binding.method, classes.foreign.unbound-method
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "stop()") {}
vm.interpret("main", "class Pump {\n  foreign stop(gently)\n}") //> WREN_RESULT_RUNTIME_ERROR
