//@ rule: foreign.class.instance
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  class Cargo {
    construct new() { System.print("cargo") }
    label { "%(kilos) kg" }
  }
  foreign class Crate is Cargo {
    construct new() { super() }
    kilos { 5 }
  }
  System.print(Crate.new().label)
""")
//> cargo
//> 5 kg
