//@ rule: embedding.load.complete
import "host" for Vm

var vm = Vm.new({"onComplete": "log"})
vm.module("chart", "var = 1")
vm.interpret("main", "import \"chart\"")
//> complete chart
//> WREN_RESULT_RUNTIME_ERROR
