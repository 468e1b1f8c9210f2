//@ rule: embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new()
vm.module("galley", "var stove = \"lit\"")
vm.interpret("deck", "import \"galley\"")
vm.interpret("galley", "System.print(stove)") //> lit
