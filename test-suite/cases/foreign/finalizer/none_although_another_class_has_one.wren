//@ rule: foreign.finalizer.none, foreign.finalizer.free-vm
// Barrel's method has a signature that is newer than anything that Crate's finalizer can have registered.
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.foreignClass("main", "Barrel", "none") { vm.setSlotNewForeign(0, 0, "rum") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nCrate.new()")
vm.interpret("main", "foreign class Barrel {\n  construct new() {}\n  roll() {}\n}\nBarrel.new()")
vm.freeVM()
vm.finalized() //> 1
