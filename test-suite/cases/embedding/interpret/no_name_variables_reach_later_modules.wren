//@ rule: embedding.interpret.no-name-variables, embedding.interpret.no-name
import "host" for Vm

var vm = Vm.new()
vm.module("chart", "System.print(Harbor.name)")
vm.interpretUnnamed("class Harbor {\n  static name { \"Oban\" }\n}")
vm.interpret("main", "System.print(Harbor.name)") //> Oban
vm.interpret("main", "import \"chart\"") //> Oban
