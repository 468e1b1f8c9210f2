//@ rule: calls.operator.two-minuses, calls.missing.error
class Charge {
  construct new() {}
  - { "opposite" }
  +(other) { "sum" }
}
System.print(-Charge.new()) //> opposite
Charge.new() - 1 //! runtime error: Charge does not implement '-(_)'.
