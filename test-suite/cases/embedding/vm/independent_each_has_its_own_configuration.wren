//@ rule: embedding.vm.independent
import "host" for Vm

var loud = Vm.new()
var mute = Vm.new({"writeFn": "none"})
loud.interpret("main", "System.print(\"loud\")") //> loud
mute.interpret("main", "System.print(\"mute\")")
loud.interpret("main", "System.print(\"still loud\")") //> still loud
