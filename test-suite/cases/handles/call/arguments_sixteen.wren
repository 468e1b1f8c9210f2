//@ rule: handles.call.arguments, limits.parameters.accepted
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  class Log {
    static note(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { System.print([a, h, p]) }
  }
""")
vm.makeCallHandle("note(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)", "note")
vm.ensureSlots(17)
vm.getVariable("main", "Log", 0)
for (slot in 1..16) vm.setSlotDouble(slot, slot)
vm.call("note") //> [1, 8, 16]
