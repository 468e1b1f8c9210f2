//@ rule: classes.foreign.class, foreign.class.allocate
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  class Cargo {
    isAboard { true }
  }
  foreign class Crate is Cargo {
    construct new(port) { __lastPort = port }
    static lastPort { __lastPort }
    label(kilos) { "%(kilos) kg to %(__lastPort)" }
  }
  var crate = Crate.new("Goa")
  System.print([crate.isAboard, crate.label(5), Crate.lastPort])
""")
//> [true, 5 kg to Goa, Goa]
