//@ rule: embedding.interpret.runtime-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "Fiber.new { Fiber.new { Fiber.abort(\"leak\") }.call() }.call()") //> WREN_RESULT_RUNTIME_ERROR
