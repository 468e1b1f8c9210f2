//@ rule: embedding.load.optional-modules
import "host" for Vm

var vm = Vm.new()
vm.module("random", "var Random = \"a pair of dice\"")
vm.interpret("main", "import \"random\" for Random\nSystem.print(Random)") //> a pair of dice
