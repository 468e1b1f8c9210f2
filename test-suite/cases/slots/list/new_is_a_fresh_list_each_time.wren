//@ rule: slots.list.new, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Net", "static haul") { vm.setSlotNewList(0) }
vm.interpret("main", """
  class Net {
    foreign static haul
  }
  var first = Net.haul
  first.add("cod")
  System.print([first, Net.haul])
""")
//> [[cod], []]
