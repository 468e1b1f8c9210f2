//@ rule: embedding.interpret.no-name, embedding.interpret.compile-error
import "host" for Vm

var vm = Vm.new()
vm.interpretUnnamed("System.print(") //> WREN_RESULT_COMPILE_ERROR
vm.interpretUnnamed("System.print(1)") //> 1
