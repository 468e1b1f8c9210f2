//@ rule: embedding.vm.free
import "host" for Vm

var vm = Vm.new()
vm.freeVM()
Vm.new().interpret("main", "System.print(\"next\")") //> next
