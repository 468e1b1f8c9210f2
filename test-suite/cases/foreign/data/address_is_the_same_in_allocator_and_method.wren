//@ rule: foreign.data.address, foreign.class.allocate
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") {
  vm.setSlotNewForeign(0, 0, "tea")
  vm.markForeign(0)
}
vm.method("main", "Crate", "check()") { vm.isAtMark(0) }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
    foreign check()
  }
  var first = Crate.new()
  System.gc()
  first.check()
  Crate.new()
  first.check()
""")
//> true
//> false
