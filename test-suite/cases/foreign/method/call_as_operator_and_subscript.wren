//@ rule: foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Chart", "static +(_)") { vm.getSlotDouble(1) }
vm.method("main", "Chart", "static [_]=(_)") {
  vm.getSlotDouble(1)
  vm.getSlotDouble(2)
}
vm.interpret("main", """
  class Chart {
    foreign static +(sheets)
    foreign static [x]=(depth)
  }
  Chart + 1
  Chart[2] = 3
""")
//> 1
//> 2
//> 3
