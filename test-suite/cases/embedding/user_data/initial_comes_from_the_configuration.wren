//@ rule: embedding.user-data.initial
import "host" for Vm

var vm = Vm.new({"userData": 24})
vm.getUserData() //> 24
