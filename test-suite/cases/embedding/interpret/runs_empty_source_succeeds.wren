//@ rule: embedding.interpret.runs
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "")
System.print("done") //> done
