//@ rule: embedding.resolve.identity
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "quiet"})
vm.resolve("main", "map", "chart")
vm.module("chart", "System.print(\"unrolled\")")
vm.interpret("main", "import \"chart\"\nimport \"map\"") //> unrolled
