//@ rule: embedding.vm.version
import "host" for Vm

var vm = Vm.new()
vm.getVersionNumber() //> 4000
