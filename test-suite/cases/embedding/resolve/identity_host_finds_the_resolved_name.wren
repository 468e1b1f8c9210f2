//@ rule: embedding.resolve.identity, slots.variable.has-module
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "quiet"})
vm.resolve("main", "pump", "engine/pump")
vm.module("engine/pump", "")
vm.interpret("main", "import \"pump\"")
vm.hasModule("engine/pump") //> true
vm.hasModule("pump") //> false
