//@ rule: foreign.method.slot-count
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Log", "static note") { vm.getSlotCount() }
vm.method("main", "Log", "static note(_,_)") { vm.getSlotCount() }
vm.interpret("main", """
  class Log {
    foreign static note
    foreign static note(a, b)
  }
  Log.note(1, 2)
  Log.note
""")
//> 3
//> 1
