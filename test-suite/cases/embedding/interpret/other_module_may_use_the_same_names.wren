//@ rule: embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new()
vm.interpret("galley", "var hands = 2")
vm.interpret("deck", "var hands = 7")
vm.interpret("galley", "System.print(hands)") //> 2
