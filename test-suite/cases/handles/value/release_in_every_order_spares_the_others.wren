//@ rule: handles.value.release, handles.value.persists, embedding.memory.collect
// Two handles hold a buoy each, while four others are made and released in each of their 24 orders.
import "host" for Vm

var vm = Vm.new()
vm.foreignClass("main", "Buoy", "quiet") { vm.setSlotNewForeign(0, 0, "red") }
vm.interpret("main", "foreign class Buoy {}")
vm.ensureSlots(1)
var hold = Fn.new {|name|
  vm.getVariable("main", "Buoy", 0)
  vm.setSlotNewForeign(0, 0, name)
  vm.getSlotHandle(0, name)
  vm.setSlotNull(0)
}
hold.call("oldest")
for (order in 0...24) {
  var names = ["a", "b", "c", "d"]
  for (name in names) vm.getSlotHandle(0, name)
  if (order == 12) hold.call("newest")
  var rest = order
  for (left in 4..1) {
    vm.releaseHandle(names.removeAt(rest % left))
    rest = (rest / left).floor
    vm.collectGarbage()
  }
}
vm.anyFinalized() //> false
for (name in ["oldest", "newest"]) {
  vm.setSlotHandle(0, name)
  vm.getSlotForeign(0)
  vm.releaseHandle(name)
}
//> "oldest"
//> "newest"
