//@ rule: slots.map.new, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Purser", "static ledger") { vm.setSlotNewMap(0) }
vm.interpret("main", """
  class Purser {
    foreign static ledger
  }
  var first = Purser.ledger
  first["rum"] = 2
  System.print([first, Purser.ledger])
""")
//> [{rum: 2}, {}]
