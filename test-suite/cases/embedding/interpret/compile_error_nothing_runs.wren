//@ rule: embedding.interpret.compile-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "System.print(\"early\")\nvar = 1") //> WREN_RESULT_COMPILE_ERROR
