//@ rule: embedding.vm.defaults, embedding.user-data.initial
import "host" for Vm

var vm = Vm.new({"dirty": true})
vm.getUserData() //> 0
