//@ rule: embedding.vm.independent
import "host" for Vm

var north = Vm.new()
var south = Vm.new()
north.module("chart", "System.print(\"arctic\")")
south.module("chart", "System.print(\"antarctic\")")
north.interpret("main", "import \"chart\"") //> arctic
south.interpret("main", "import \"chart\"") //> antarctic
