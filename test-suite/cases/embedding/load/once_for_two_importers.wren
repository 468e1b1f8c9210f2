//@ rule: embedding.load.once
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log"})
vm.module("chart", "")
vm.interpret("bridge", "import \"chart\"\nimport \"chart\"") //> load chart
vm.interpret("cabin", "import \"chart\"")
