//@ rule: slots.variable.has-module
import "host" for Vm

var vm = Vm.new()
vm.interpret("galley", "")
vm.hasModule("galley") //> true
vm.hasModule("deck") //> false
