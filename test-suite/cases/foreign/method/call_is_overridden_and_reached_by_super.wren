//@ rule: foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Pump", "rate") { vm.setSlotDouble(0, 30) }
vm.interpret("main", """
  class Pump {
    foreign rate
  }
  class TwinPump is Pump {
    construct new() {}
    rate { super.rate * 2 }
  }
  System.print(TwinPump.new().rate)
""")
//> 60
