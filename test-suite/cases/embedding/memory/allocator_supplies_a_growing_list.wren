//@ rule: embedding.memory.allocator
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "var marks = []\nfor (n in 1..500000) marks.add(n + 0.1)\nSystem.print(marks[-1])") //> 500000.1
vm.holdsMoreThan(4000000) //> true
