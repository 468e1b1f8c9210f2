//@ rule: foreign.method.more-slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Hold", "static stow()") { vm.ensureSlots(50000) }
vm.interpret("main", """
  class Hold {
    foreign static stow()
  }
  Fn.new {
    var crates = 1
    Hold.stow()
    crates = 2
    Fn.new {}.call()
    System.print(crates)
  }.call()
""")
//> 2
