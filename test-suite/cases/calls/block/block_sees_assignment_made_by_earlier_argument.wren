//@ rule: calls.block.ordinary-function
class Pair {
  static of(value, fn) { [value, fn.call()] }
}
{
  var n = 1
  System.print(Pair.of(n = 5) { n + 1 }) //> [5, 6]
}
