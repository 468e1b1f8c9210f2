//@ rule: slots.variable.has-variable
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var knots = 4\nclass Boat {}")
vm.hasVariable("main", "knots") //> true
vm.hasVariable("main", "Boat") //> true
vm.hasVariable("main", "knot") //> false
