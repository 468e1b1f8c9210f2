//@ rule: embedding.load.complete
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log", "onComplete": "log"})
vm.module("chart", "var Scale = 25000")
vm.interpret("main", "import \"chart\"\nimport \"chart\"")
//> load chart
//> complete chart
