//@ rule: embedding.write.text
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "System.write(\"fore\")\nSystem.writeAll([\"-\", 2])")
System.print("|") //> fore-2|
