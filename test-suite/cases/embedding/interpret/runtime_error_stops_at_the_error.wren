//@ rule: embedding.interpret.runtime-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "System.print(\"early\")\nnull.steer\nSystem.print(\"late\")")
//> early
//> WREN_RESULT_RUNTIME_ERROR
