//@ rule: embedding.user-data.set, embedding.vm.independent
import "host" for Vm

var north = Vm.new({"userData": 8})
var south = Vm.new({"userData": 16})
north.setUserData(32)
north.getUserData() //> 32
south.getUserData() //> 16
