//@ rule: embedding.write.none
import "host" for Vm

var vm = Vm.new({"writeFn": "none"})
vm.interpret("main", "System.print(\"unheard\")\nSystem.write(1)\nSystem.printAll([2])")
System.print("done") //> done
