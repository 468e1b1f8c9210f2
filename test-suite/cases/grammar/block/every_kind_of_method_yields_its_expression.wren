//@ rule: grammar.block.expression-body
class Pair {
  construct new() {}
  first { 1 }
  plus(n) { first + n }
  [i] { i * 3 }
  - { "negated" }
  static kind { "pair" }
}
var pair = Pair.new()
System.print([pair.first, pair.plus(1), pair[1], -pair, Pair.kind]) //> [1, 2, 3, negated, pair]
