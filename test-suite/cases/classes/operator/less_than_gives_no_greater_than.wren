//@ rule: calls.operator.independent, calls.missing.error
class Rank {
  construct new() {}
  <(other) { true }
}
var rank = Rank.new()
System.print(rank < rank) //> true
rank > rank //! runtime error: Rank does not implement '>(_)'.
