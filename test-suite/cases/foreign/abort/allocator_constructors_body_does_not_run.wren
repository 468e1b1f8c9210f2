//@ rule: foreign.abort.allocator
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") {
  vm.setSlotNewForeign(0, 0, "tea")
  vm.abortFiber(1)
}
vm.interpret("main", """
  foreign class Crate {
    construct new(fault) { System.print("body") }
  }
  System.print(Fiber.new { Crate.new("no nails") }.try())
""")
//> no nails
