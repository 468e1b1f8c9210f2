//@ rule: embedding.load.not-found
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "System.print(\"before\")\nimport \"atlantis\"")
//> before
//> WREN_RESULT_RUNTIME_ERROR
