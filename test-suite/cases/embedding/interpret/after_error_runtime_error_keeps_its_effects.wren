//@ rule: embedding.interpret.after-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var knots = 4\nknots = 5\nFiber.abort(\"aground\")\nknots = 6") //> WREN_RESULT_RUNTIME_ERROR
vm.interpret("main", "System.print(knots)") //> 5
