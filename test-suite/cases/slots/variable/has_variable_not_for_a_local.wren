//@ rule: slots.variable.has-variable
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "{\n  var spare = 1\n}")
vm.hasVariable("main", "spare") //> false
