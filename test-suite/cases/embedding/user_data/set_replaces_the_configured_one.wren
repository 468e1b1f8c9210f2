//@ rule: embedding.user-data.set
import "host" for Vm

var vm = Vm.new({"userData": 24})
vm.setUserData(48)
vm.getUserData() //> 48
