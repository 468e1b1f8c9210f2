//@ rule: embedding.load.optional-modules, meta.module.import
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "none", "bindForeignMethodFn": "none"})
vm.interpret("main", "import \"meta\" for Meta\nSystem.print(Meta)") //> Meta
