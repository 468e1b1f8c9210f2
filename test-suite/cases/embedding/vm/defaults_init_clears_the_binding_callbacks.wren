//@ rule: embedding.vm.defaults, classes.foreign.unbound-method, classes.foreign.unbound-class
import "host" for Vm

var vm = Vm.new({"dirty": true, "bindForeignMethodFn": "none", "bindForeignClassFn": "none"})
vm.interpret("main", """
  foreign class Buoy {}
  System.print(Buoy)
  class Bell {
    foreign ring()
  }
""")
//> Buoy
//> WREN_RESULT_RUNTIME_ERROR
