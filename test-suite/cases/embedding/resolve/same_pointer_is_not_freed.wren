//@ rule: embedding.resolve.same-pointer
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "quiet"})
vm.resolve("main", "chart", "chart")
vm.module("chart", "System.print(\"unrolled\")")
vm.interpret("main", "for (time in 1..3) {\n  import \"chart\"\n}") //> unrolled
