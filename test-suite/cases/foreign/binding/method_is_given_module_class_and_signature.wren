//@ rule: foreign.binding.method, embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new({"bindForeignMethodFn": "log"})
vm.method("engine", "Pump", "start(_,_)") {}
vm.interpret("engine", "class Pump {\n  foreign start(speed, time)\n}") //> bind method engine Pump start(_,_)
