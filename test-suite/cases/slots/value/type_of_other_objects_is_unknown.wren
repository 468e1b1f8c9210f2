//@ rule: slots.value.type, slots.variable.get
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  class Boat {
    construct new() {}
  }
  var boat = Boat.new()
  var range = 1..2
  var action = Fn.new {}
  var fiber = Fiber.new {}
""")
vm.ensureSlots(1)
for (name in ["Boat", "boat", "range", "action", "fiber"]) {
  vm.getVariable("main", name, 0)
  vm.getSlotType(0)
}
//> WREN_TYPE_UNKNOWN
//> WREN_TYPE_UNKNOWN
//> WREN_TYPE_UNKNOWN
//> WREN_TYPE_UNKNOWN
//> WREN_TYPE_UNKNOWN
