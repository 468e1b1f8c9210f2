//@ rule: calls.operator.independent, calls.missing.error
class Rank {
  construct new() {}
  <(other) { true }
}
System.print(Rank.new() < Rank.new()) //> true
Rank.new() > Rank.new() //! runtime error: Rank does not implement '>(_)'.
