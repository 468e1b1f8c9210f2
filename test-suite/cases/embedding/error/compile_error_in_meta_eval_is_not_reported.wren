//@ rule: meta.eval.compile-error, embedding.error.compile
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("main", """
  import "meta" for Meta
  System.print(Fiber.new { Meta.eval("var = 1") }.try() is String)
""") //> true
