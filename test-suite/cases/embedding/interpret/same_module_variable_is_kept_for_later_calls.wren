//@ rule: embedding.interpret.same-module
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var knots = 4")
vm.interpret("main", "knots = knots + 1")
vm.interpret("main", "System.print(knots)") //> 5
