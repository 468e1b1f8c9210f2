//@ rule: embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var hold = {\"fore\": [\"t\" + \"ea\", 1..3]}")
vm.collectGarbage()
vm.interpret("main", "var ballast = (1..99).map {|n| [n.toString] }.toList")
vm.interpret("main", "System.print(hold)") //> {fore: [tea, 1..3]}
