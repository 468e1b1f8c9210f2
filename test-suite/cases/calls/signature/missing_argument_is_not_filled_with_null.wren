//@ rule: calls.signature.arity, calls.missing.error
class Rope {
  construct new() {}
  tie(a, b) { [a, b] }
}
System.print(Rope.new().tie(1, null)) //> [1, null]
Rope.new().tie(1) //! runtime error: Rope does not implement 'tie(_)'.
