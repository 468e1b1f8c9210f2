//@ rule: foreign.binding.when
import "host" for Vm

var vm = Vm.new({"bindForeignMethodFn": "log"})
vm.method("main", "Pump", "stop()") {}
vm.interpret("main", """
  System.print("before")
  class Pump {
    foreign stop()
  }
  System.print("after")
""")
//> before
//> bind method main Pump stop()
//> after
