//@ rule: foreign.data.access
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.method("main", "Customs", "static inspect(_)") { vm.getSlotForeign(1) }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
  }
  class Customs {
    foreign static inspect(crate)
  }
  Customs.inspect(Crate.new())
""")
//> "tea"
