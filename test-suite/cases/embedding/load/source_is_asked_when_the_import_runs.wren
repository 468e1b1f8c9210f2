//@ rule: embedding.load.source
import "host" for Vm

var vm = Vm.new({"loadModuleFn": "log"})
vm.module("chart", "System.print(\"unrolled\")")
vm.interpret("main", """
  System.print("before")
  if (false) {
    import "almanac"
  }
  import "chart"
""")
//> before
//> load chart
//> unrolled
