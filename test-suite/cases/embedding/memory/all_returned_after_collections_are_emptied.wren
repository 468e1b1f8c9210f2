//@ rule: embedding.memory.all-returned
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", """
  var berths = {}
  var queue = (1..100).toList
  for (n in queue) berths[n] = n
  while (queue.count > 1) berths.remove(queue.removeAt(-1))
  berths.clear()
  queue.clear()
  berths["pilot"] = 1
  berths.remove("pilot")
""")
vm.freeVM()
vm.holdsMoreThan(0) //> false
