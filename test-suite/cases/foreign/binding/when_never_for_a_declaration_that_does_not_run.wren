//@ rule: foreign.binding.when
import "host" for Vm

var vm = Vm.new({"bindForeignMethodFn": "log", "bindForeignClassFn": "log"})
vm.interpret("main", """
  if (false) {
    foreign class Pump {
      foreign stop()
    }
  }
  System.print("done")
""")
//> done
