//@ rule: foreign.binding.method, embedding.resolve.identity
import "host" for Vm

var vm = Vm.new({"bindForeignMethodFn": "log", "resolveModuleFn": "quiet"})
vm.resolve("main", "pump", "engine/pump")
vm.module("engine/pump", "class Pump {\n  foreign stop()\n}")
vm.method("engine/pump", "Pump", "stop()") {}
vm.interpret("main", "import \"pump\"") //> bind method engine/pump Pump stop()
