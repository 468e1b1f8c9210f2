//@ rule: embedding.resolve.name
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "quiet", "loadModuleFn": "log"})
vm.resolve("main", "chart", "library/chart")
vm.module("library/chart", "var Scale = 25000")
vm.interpret("main", "import \"chart\" for Scale\nSystem.print(Scale)")
//> load library/chart
//> 25000
