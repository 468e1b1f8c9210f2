//@ rule: slots.variable.has-variable
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var pilot")
vm.hasVariable("main", "pilot") //> true
