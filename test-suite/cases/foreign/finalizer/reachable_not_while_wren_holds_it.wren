//@ rule: foreign.finalizer.reachable
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "quiet") { vm.setSlotNewForeign(0, 0, "tea") }
vm.interpret("main", """
  foreign class Crate {
    construct new() {}
    static keep(crate) { __kept = crate }
  }
  var inVariable = Crate.new()
  var inMap = {1: [Crate.new()]}
  var inClosure = Fn.new {|crate| Fn.new { crate } }.call(Crate.new())
  Crate.keep(Crate.new())
""")
vm.collectGarbage()
vm.finalized() //> 0
