//@ rule: foreign.binding.class
import "host" for Vm

var vm = Vm.new({"bindForeignClassFn": "log"})
vm.method("main", "Pump", "stop()") {}
vm.interpret("main", "class Pump {\n  foreign stop()\n}\nSystem.print(Pump)") //> Pump
