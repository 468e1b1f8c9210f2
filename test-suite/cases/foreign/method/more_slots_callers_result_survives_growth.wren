//@ rule: foreign.method.more-slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Hold", "static stow()") { vm.ensureSlots(50000) }
vm.interpret("main", """
  class Hold {
    foreign static stow()
    static load() {
      stow()
      return "loaded"
    }
  }
  System.print(Hold.load())
""")
//> loaded
