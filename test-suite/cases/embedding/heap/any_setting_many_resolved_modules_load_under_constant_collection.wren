//@ rule: embedding.heap.any-setting, embedding.resolve.name
// A VM that takes these settings literally collects whenever it allocates, and so also while its table of modules grows.
import "host" for Vm

var vm = Vm.new({"minHeapSize": 1, "heapGrowthPercent": 0, "resolveModuleFn": "quiet"})
vm.collectGarbage()
var source = "\n\nvar depth = 0\n"
for (n in 1..30) {
  vm.resolve("main", "sheet %(n)", "charts/%(n)")
  vm.module("charts/%(n)", "\n\nvar Depth = %(n)")
  source = source + "{\nimport \"sheet %(n)\" for Depth\ndepth = depth + Depth\n}\n"
}
vm.interpret("main", source + "System.print(depth)") //> 465
