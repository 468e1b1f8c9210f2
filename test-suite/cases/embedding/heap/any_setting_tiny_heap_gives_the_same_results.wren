//@ rule: embedding.heap.any-setting
import "host" for Vm

var vm = Vm.new({"minHeapSize": 1, "heapGrowthPercent": 1})
vm.collectGarbage()
vm.interpret("main", """
  var marks = {}
  for (n in 1..300) marks["mark %(n)"] = [n]
  System.print(marks["mark 150"])
""")
//> [150]
