//@ rule: embedding.vm.new
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "System.print([3, 1, 2].sort().map {|n| n * 2 }.join(\"-\"))") //> 2-4-6
