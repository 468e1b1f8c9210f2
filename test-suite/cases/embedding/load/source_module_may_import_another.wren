//@ rule: embedding.load.source
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log"})
vm.module("atlas", "import \"chart\" for Scale\nvar Pages = Scale / 100")
vm.module("chart", "var Scale = 2500")
vm.interpret("main", "import \"atlas\" for Pages\nSystem.print(Pages)")
//> load atlas
//> load chart
//> 25
