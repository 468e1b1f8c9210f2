//@ rule: foreign.finalizer.reachable, embedding.vm.independent
import "host" for Vm

var keeper = Vm.new()
var other = Vm.new()
keeper.foreignClass("main", "Crate", "quiet") { keeper.setSlotNewForeign(0, 0, "tea") }
keeper.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nvar crate = Crate.new()")
other.collectGarbage()
other.freeVM()
keeper.finalized() //> 0
