//@ rule: embedding.resolve.name
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "log"})
vm.module("./chart", "")
vm.interpret("bridge", "import \"./chart\"") //> resolve bridge ./chart
