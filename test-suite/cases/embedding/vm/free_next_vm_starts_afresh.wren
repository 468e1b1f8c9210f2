//@ rule: embedding.vm.free, embedding.vm.independent
import "host" for Vm

var first = Vm.new()
first.interpret("main", "var berth = 1")
first.freeVM()
var second = Vm.new()
second.interpret("main", "var berth = 2\nSystem.print(berth)") //> 2
