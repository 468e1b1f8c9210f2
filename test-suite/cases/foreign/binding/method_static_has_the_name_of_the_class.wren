//@ rule: foreign.binding.method
import "host" for Vm

var vm = Vm.new({"bindForeignMethodFn": "log"})
vm.method("main", "Pump", "static count") {}
vm.interpret("main", "class Pump {\n  foreign static count\n}") //> bind method main Pump static count
