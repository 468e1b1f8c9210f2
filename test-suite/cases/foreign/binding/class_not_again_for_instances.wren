//@ rule: foreign.binding.class
import "host" for Vm

var vm = Vm.new({"bindForeignClassFn": "log"})
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", "foreign class Crate {\n  construct new() {}\n}\nfor (n in 1..3) Crate.new()")
//> bind class main Crate
