//@ rule: embedding.vm.default-configuration
import "host" for Vm

var vm = Vm.new(null)
vm.interpret("main", "System.print(\"unheard\")")
vm.interpret("main", "import \"charts\"") //> WREN_RESULT_RUNTIME_ERROR
