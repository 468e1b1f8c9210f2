//@ rule: embedding.interpret.no-name, embedding.interpret.runtime-error
import "host" for Vm

var vm = Vm.new()
vm.interpretUnnamed("Fn.new { null.sail }.call()") //> WREN_RESULT_RUNTIME_ERROR
vm.interpretUnnamed("System.print(1)") //> 1
