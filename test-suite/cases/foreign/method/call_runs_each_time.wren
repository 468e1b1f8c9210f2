//@ rule: foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Bell", "static ring(_)") { vm.getSlotDouble(1) }
vm.interpret("main", "class Bell {\n  foreign static ring(n)\n}\nfor (n in 1..3) Bell.ring(n)")
//> 1
//> 2
//> 3
