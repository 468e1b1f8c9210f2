//@ rule: embedding.load.retry
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "import \"chart\"") //> WREN_RESULT_RUNTIME_ERROR
vm.module("chart", "System.print(\"found\")")
vm.interpret("main", "import \"chart\"") //> found
