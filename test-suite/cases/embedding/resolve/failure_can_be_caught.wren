//@ rule: embedding.resolve.failure
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "quiet"})
vm.resolve("main", "chart", "")
vm.interpret("main", """
  var attempt = Fiber.new {
    import "chart"
  }
  System.print(attempt.try() is String)
""")
//> true
