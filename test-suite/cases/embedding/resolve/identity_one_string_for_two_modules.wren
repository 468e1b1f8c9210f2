//@ rule: embedding.resolve.identity
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "quiet"})
vm.resolve("bridge", "log", "bridge/log")
vm.resolve("galley", "log", "galley/log")
vm.module("bridge/log", "System.print(\"courses\")")
vm.module("galley/log", "System.print(\"meals\")")
vm.interpret("bridge", "import \"log\"") //> courses
vm.interpret("galley", "import \"log\"") //> meals
