//@ rule: foreign.method.slot-count
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Log", "static note(_)") { vm.getSlotCount() }
vm.interpret("main", """
  class Log {
    foreign static note(a)
  }
  Fn.new {|a, b|
    var c = 3
    return [a, b, c, Log.note(4)]
  }.call(1, 2)
""")
//> 2
