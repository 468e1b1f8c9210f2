//@ rule: foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "rate") { vm.setSlotDouble(0, 30) }
vm.interpret("main", """
  class Pump {
    foreign rate
  }
  class BilgePump is Pump {
    construct new() {}
  }
  System.print(BilgePump.new().rate)
""")
//> 30
