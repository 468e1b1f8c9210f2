//@ rule: embedding.write.text, foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Gauge", "static show(_)") { vm.getSlotDouble(1) }
vm.interpret("main", """
  class Gauge {
    foreign static show(level)
  }
  System.write("level ")
  Gauge.show(3)
""")
//> level 3
