//@ rule: embedding.vm.independent, foreign.method.call
import "host" for Vm

var outer = Vm.new()
var inner = Vm.new()
outer.method("main", "Radio", "static hail()") { inner.interpret("main", "Fiber.abort(\"no answer\")") }
outer.interpret("main", """
  class Radio {
    foreign static hail()
  }
  Radio.hail()
  System.print("outer goes on")
""")
//> WREN_RESULT_RUNTIME_ERROR
//> outer goes on
