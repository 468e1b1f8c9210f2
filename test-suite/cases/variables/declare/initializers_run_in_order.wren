//@ rule: variables.declare.initializer
{
  var queue = ["a", "b", "c"]
  var first = queue.removeAt(0)
  var second = queue.removeAt(0)
  var left = queue.count
  System.print([left, second, first]) //> [1, b, a]
}
