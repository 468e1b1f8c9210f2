//@ rule: calls.signature.arity
class Label {
  static of(value) { value.type }
}
System.print([Label.of(1), Label.of("a"), Label.of(null)]) //> [Num, String, Null]
