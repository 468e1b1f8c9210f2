//@ rule: embedding.memory.all-returned
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.module("knot", "class Knot {\n  construct new(line) { _line = line }\n}")
vm.interpret("main", """
  import "knot" for Knot
  var line = [1..2, {"bow": "line"}]
  line.add(Knot.new(line))
  line.add(Fn.new { line })
  line.add(Fiber.new { Fiber.yield(line) })
  line[-1].call()
""")
vm.freeVM()
vm.holdsMoreThan(0) //> false
