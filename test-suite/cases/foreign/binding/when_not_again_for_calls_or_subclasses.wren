//@ rule: foreign.binding.when
import "host" for Vm

var vm = Vm.new({"bindForeignMethodFn": "log"})
vm.method("main", "Pump", "stop()") {}
vm.interpret("main", """
  class Pump {
    foreign stop()
  }
  class BilgePump is Pump {
    construct new() {}
  }
  for (n in 1..3) BilgePump.new().stop()
""")
//> bind method main Pump stop()
