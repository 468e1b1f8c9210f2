//@ rule: limits.cost.sort
// A quicksort with a fixed pivot needs over 4 million comparisons for each. A merge sort needs about 35,000.
var sorts = Fn.new {|list|
  var comparisons = 0
  return Fiber.new {
    list.sort {|a, b| (comparisons = comparisons + 1) > 350000 ? Fiber.abort("too many") : a < b }
    return list[0] <= list[-1]
  }.try()
}
System.print(sorts.call((1..3000).toList)) //> true
System.print(sorts.call((3000..1).toList)) //> true
System.print(sorts.call(List.filled(3000, 7))) //> true
