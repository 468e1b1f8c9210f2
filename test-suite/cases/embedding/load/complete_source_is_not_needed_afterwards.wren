//@ rule: embedding.load.complete
// The host's onComplete overwrites and frees the source.
import "host" for Vm

var vm = Vm.new({"onComplete": "quiet"})
vm.module("chart", "class Chart {\n  static title { \"Outer Banks\" }\n}")
vm.interpret("main", "import \"chart\" for Chart")
vm.interpret("main", "System.print(Chart.title)") //> Outer Banks
