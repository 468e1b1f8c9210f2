//@ rule: slots.variable.has-variable
import "host" for Vm

var vm = Vm.new()
vm.interpret("galley", "var stove = 1")
vm.interpret("deck", "import \"galley\"")
vm.hasVariable("deck", "stove") //> false
vm.hasVariable("galley", "stove") //> true
