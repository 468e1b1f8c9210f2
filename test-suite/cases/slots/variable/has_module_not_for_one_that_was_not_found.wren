//@ rule: slots.variable.has-module
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "import \"atlantis\"") //> WREN_RESULT_RUNTIME_ERROR
vm.hasModule("atlantis") //> false
