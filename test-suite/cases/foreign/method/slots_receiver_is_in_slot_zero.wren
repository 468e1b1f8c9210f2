//@ rule: foreign.method.slots
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Boat", "join(_)") { vm.insertInList(1, -1, 0) }
vm.interpret("main", """
  class Boat {
    construct new() {}
    foreign join(fleet)
  }
  var boat = Boat.new()
  var fleet = []
  boat.join(fleet)
  System.print(fleet[0] == boat)
""")
//> true
