//@ rule: embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log"})
vm.interpret("galley", "var stove = \"lit\"")
vm.interpret("deck", "import \"galley\" for stove\nSystem.print(stove)") //> lit
