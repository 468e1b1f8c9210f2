//@ rule: embedding.resolve.name
import "host" for Vm

var vm = Vm.new({"resolveModuleFn": "log"})
vm.module("atlas", "var open = Fn.new {\n  import \"chart\"\n}")
vm.module("chart", "")
vm.interpret("main", "import \"atlas\" for open\nopen.call()")
//> resolve main atlas
//> resolve atlas chart
