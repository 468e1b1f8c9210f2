//@ rule: embedding.interpret.no-name
import "host" for Vm

var vm = Vm.new()
vm.interpretUnnamed("System.print(6 * 7)") //> 42
vm.interpret("main", "System.print(\"named\")") //> named
