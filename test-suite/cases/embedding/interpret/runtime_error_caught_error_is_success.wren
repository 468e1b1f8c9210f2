//@ rule: embedding.interpret.runtime-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "System.print(Fiber.new { Fiber.abort(\"leak\") }.try())") //> leak
