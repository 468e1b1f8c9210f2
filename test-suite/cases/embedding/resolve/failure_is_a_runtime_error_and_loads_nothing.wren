//@ rule: embedding.resolve.failure
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "quiet", "loadModuleFn": "log"})
vm.resolve("main", "chart", "")
vm.module("chart", "")
vm.interpret("main", "import \"chart\"") //> WREN_RESULT_RUNTIME_ERROR
