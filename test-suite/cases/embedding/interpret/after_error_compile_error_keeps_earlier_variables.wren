//@ rule: embedding.interpret.after-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var knots = 4")
vm.interpret("main", "knots = )") //> WREN_RESULT_COMPILE_ERROR
vm.interpret("main", "System.print(knots)") //> 4
