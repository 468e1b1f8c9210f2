//@ rule: slots.variable.has-module
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log"})
vm.module("chart", "")
vm.hasModule("chart") //> false
vm.interpret("main", "import \"chart\"") //> load chart
vm.hasModule("chart") //> true
