//@ rule: foreign.binding.method
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "rate") { vm.setSlotDouble(0, 1) }
vm.method("main", "Pump", "static rate") { vm.setSlotDouble(0, 2) }
vm.interpret("main", """
  class Pump {
    construct new() {}
    foreign rate
    foreign static rate
  }
  System.print([Pump.new().rate, Pump.rate])
""")
//> [1, 2]
