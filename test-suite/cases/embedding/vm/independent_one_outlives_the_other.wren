//@ rule: embedding.vm.independent, embedding.vm.free
import "host" for Vm

var first = Vm.new()
var second = Vm.new()
second.interpret("main", "var crew = [\"Ada\"]")
first.freeVM()
second.interpret("main", "crew.add(\"Bo\")\nSystem.print(crew)") //> [Ada, Bo]
