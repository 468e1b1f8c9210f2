//@ rule: embedding.user-data.set, foreign.method.call
import "host" for Vm

var vm = Vm.new({"userData": 8})
vm.method("main", "Watch", "static change()") {
  vm.getUserData()
  vm.setUserData(16)
}
vm.interpret("main", "class Watch {\n  foreign static change()\n}\nWatch.change()") //> 8
vm.getUserData() //> 16
