//@ rule: embedding.resolve.name
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "log"})
vm.resolve("main", "atlas", "library/atlas")
vm.module("library/atlas", "import \"chart\"")
vm.module("chart", "")
vm.interpret("main", "import \"atlas\"")
//> resolve main atlas
//> resolve library/atlas chart
