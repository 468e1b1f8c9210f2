//@ rule: embedding.user-data.set
import "host" for Vm

var vm = Vm.new({"userData": 24})
vm.setUserData(0)
vm.getUserData() //> 0
