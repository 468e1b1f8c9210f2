//@ rule: handles.call.function
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var bells = Fiber.new {\n  for (n in 1..2) Fiber.yield(n * 2)\n}")
vm.makeCallHandle("call()", "call")
for (time in 1..2) {
  vm.ensureSlots(1)
  vm.getVariable("main", "bells", 0)
  vm.call("call")
  vm.getSlotDouble(0)
}
//> 2
//> 4
