//@ rule: calls.block.ordinary-function
class Pair {
  static of(value, action) { [value, action.call()] }
}
{
  var n = 1
  System.print(Pair.of(n = 5) { n + 1 }) //> [5, 6]
}
