//@ rule: foreign.method.slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Log", "static smudge(_)") { vm.setSlotDouble(1, 0) }
vm.interpret("main", """
  class Log {
    foreign static smudge(entry)
  }
  Fn.new {|knots|
    Log.smudge(knots)
    System.print(knots)
  }.call(7)
""")
//> 7
