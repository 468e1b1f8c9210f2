//@ rule: embedding.memory.collect, foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Hold", "static sweep()") {
  vm.collectGarbage()
  vm.setSlotString(0, "swept")
}
vm.interpret("main", """
  class Hold {
    foreign static sweep()
  }
  Fn.new {
    var cargo = ["t" + "ea"]
    System.print([cargo + ["rice"], Hold.sweep(), cargo])
  }.call()
""")
//> [[tea, rice], swept, [tea]]
