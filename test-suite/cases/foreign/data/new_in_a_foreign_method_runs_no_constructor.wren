//@ rule: foreign.data.new
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Crate", "none") { vm.setSlotNewForeign(0, 0, "from the allocator") }
vm.method("main", "Crate", "static find()") { vm.setSlotNewForeign(0, 0, "flotsam") }
vm.method("main", "Crate", "open()") { vm.getSlotForeign(0) }
vm.interpret("main", """
  foreign class Crate {
    construct new() { System.print("constructor") }
    foreign static find()
    foreign open()
  }
  Crate.find().open()
""")
//> "flotsam"
