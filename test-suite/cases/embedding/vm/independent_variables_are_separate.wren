//@ rule: embedding.vm.independent
import "host" for Vm

var north = Vm.new()
var south = Vm.new()
north.interpret("main", "var wind = \"cold\"")
south.interpret("main", "var wind = \"warm\"")
north.interpret("main", "System.print(wind)") //> cold
south.interpret("main", "System.print(wind)") //> warm
