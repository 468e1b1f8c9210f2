//@ rule: embedding.resolve.none
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log"})
vm.module("./a/../chart", "")
vm.interpret("deck/bridge", "import \"./a/../chart\"") //> load ./a/../chart
