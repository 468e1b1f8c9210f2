//@ rule: foreign.data.access
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "tea") }
vm.method("main", "Crate", "swap()") { vm.writeForeign(0, "tar") }
vm.method("main", "Crate", "open()") { vm.getSlotForeign(0) }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
    foreign swap()
    foreign open()
  }
  var crates = [Crate.new(), Crate.new()]
  crates[0].swap()
  for (crate in crates) crate.open()
""")
//> "tar"
//> "tea"
