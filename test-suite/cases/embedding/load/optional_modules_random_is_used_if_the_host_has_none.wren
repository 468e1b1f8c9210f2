//@ rule: embedding.load.optional-modules, random.module.import
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "import \"random\" for Random\nSystem.print(Random.new(1) is Random)") //> true
