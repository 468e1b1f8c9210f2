//@ rule: embedding.vm.new, slots.variable.has-module
import "host" for Vm

var vm = Vm.new()
vm.hasModule("main") //> false
