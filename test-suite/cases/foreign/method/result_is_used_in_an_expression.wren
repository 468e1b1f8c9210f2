//@ rule: foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Lead", "static sound(_,_)") { vm.setSlotDouble(0, 5) }
vm.interpret("main", """
  class Lead {
    foreign static sound(a, b)
  }
  System.print(100 + Lead.sound(1, Lead.sound(2, 3)) * 2)
""")
//> 110
