//@ rule: embedding.error.runtime
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("main", "Fiber.new { Fiber.abort(\"leak\") }.try()\nSystem.print(\"dry\")") //> dry
