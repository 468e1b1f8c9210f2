//@ rule: embedding.heap.any-setting
import "host" for Vm

for (setting in ["initialHeapSize", "minHeapSize", "heapGrowthPercent"]) {
  var vm = Vm.new({setting: 0})
  vm.interpret("main", "System.print((1..3).map {|n| [n] }.toList)")
}
//> [[1], [2], [3]]
//> [[1], [2], [3]]
//> [[1], [2], [3]]
