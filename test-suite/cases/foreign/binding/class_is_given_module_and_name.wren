//@ rule: foreign.binding.class, embedding.interpret.other-module
import "host" for Vm

var vm = Vm.new({"bindForeignClassFn": "log"})
vm.foreignClass("hold", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("hold", "System.print(\"before\")\nforeign class Crate {}\nSystem.print(\"after\")")
//> before
//> bind class hold Crate
//> after
