//@ rule: embedding.vm.independent, foreign.method.call
import "host" for Vm

var outer = Vm.new()
var inner = Vm.new()
outer.method("main", "Radio", "static hail(_)") {
  inner.interpret("main", "System.print(\"inner answers\")")
  outer.getSlotDouble(1)
}
outer.interpret("main", """
  class Radio {
    foreign static hail(channel)
  }
  Radio.hail(16)
  System.print("outer goes on")
""")
//> inner answers
//> 16
//> outer goes on
