//@ rule: embedding.interpret.same-module
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var knots = 4\nvar speed = Fn.new { knots }")
vm.interpret("main", "var spare = 0\nknots = 9\nSystem.print(speed.call())") //> 9
