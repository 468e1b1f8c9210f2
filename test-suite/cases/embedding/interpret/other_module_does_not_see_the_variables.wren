//@ rule: embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new()
vm.interpret("galley", "var stove = \"lit\"")
vm.interpret("deck", "System.print(stove)") //> WREN_RESULT_COMPILE_ERROR
