//@ rule: embedding.heap.any-setting, map.to-string.format, range.to-string.format, values.list.order
// A VM that takes these settings literally collects whenever it allocates. Each source starts with blank lines, since
// its first tokens are the subject of system.gc.any-moment.
import "host" for Vm

var vm = Vm.new({"minHeapSize": 1, "heapGrowthPercent": 0})
vm.collectGarbage()
vm.interpret("main", "\n\n" + """
  var log = []
  for (n in 1..20) log.insert(0, "day %(n)")
  var ports = {}
  while (log.count > 2) ports[log.removeAt(0)] = [log.count]
  for (n in 3..19) log.add(ports.remove("day %(n)")[0])
  System.print(log.take(4).toList)
  System.print(ports)
  System.print([1.5..2.5, -30...40])
""")
//> [day 2, day 1, 2, 3]
//> {day 20: [19]}
//> [1.5..2.5, -30...40]
