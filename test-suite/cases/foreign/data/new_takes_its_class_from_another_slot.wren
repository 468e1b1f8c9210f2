//@ rule: foreign.data.new
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.method("main", "Yard", "static make(_)") { vm.setSlotNewForeign(0, 1, "tea") }
vm.interpret("main", """
  foreign class Crate {}
  class Yard {
    foreign static make(kind)
  }
  System.print(Yard.make(Crate).type)
""")
//> Crate
