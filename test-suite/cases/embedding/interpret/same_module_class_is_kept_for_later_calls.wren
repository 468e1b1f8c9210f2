//@ rule: embedding.interpret.same-module
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "class Boat {\n  floats { true }\n}")
vm.interpret("main", "class Ferry is Boat {\n  construct new() {}\n}\nSystem.print(Ferry.new().floats)") //> true
