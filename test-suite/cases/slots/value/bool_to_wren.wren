//@ rule: slots.value.bool, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Lamp", "static lit") { vm.setSlotBool(0, true) }
vm.method("main", "Lamp", "static hot") { vm.setSlotBool(0, false) }
vm.interpret("main", """
  class Lamp {
    foreign static lit
    foreign static hot
  }
  System.print([Lamp.lit == true, Lamp.hot == false])
""")
//> [true, true]
