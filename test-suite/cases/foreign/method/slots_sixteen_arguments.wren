//@ rule: foreign.method.slots, limits.parameters.accepted, limits.arguments.accepted
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Log", "static note(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)") { vm.getSlotDouble(16) }
vm.interpret("main", """
  class Log {
    foreign static note(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
  }
  Log.note(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)
""")
//> 16
