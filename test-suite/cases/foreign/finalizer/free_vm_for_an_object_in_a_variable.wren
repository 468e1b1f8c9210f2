//@ rule: foreign.finalizer.free-vm
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "log") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar crate = Crate.new()")
System.print("freeing") //> freeing
vm.freeVM() //> finalize "tea"
