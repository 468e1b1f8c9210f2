//@ rule: grammar.brace.block-parameters, calls.block.last-argument
class Count {
  static of(action) { action.arity }
}
System.print([Count.of { 0 }, Count.of {|a| 0 }, Count.of { | a, b, c | 0 }]) //> [0, 1, 3]
