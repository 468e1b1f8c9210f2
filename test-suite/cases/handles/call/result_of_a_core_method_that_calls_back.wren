//@ rule: handles.call.result
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var depths = [1, 2, 3]\nvar add = Fn.new {|a, b| a + b }")
vm.makeCallHandle("reduce(_)", "reduce")
vm.ensureSlots(2)
vm.getVariable("main", "depths", 0)
vm.getVariable("main", "add", 1)
vm.call("reduce")
vm.getSlotDouble(0) //> 6
