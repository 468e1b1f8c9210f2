//@ rule: foreign.class.instance
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  var crate = Crate.new()
  System.print([crate == crate, crate == Crate.new()])
""")
//> [true, false]
