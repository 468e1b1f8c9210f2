//@ rule: calls.signature.arity
class Span {
  static of(both) { "one" }
  static of(from, to) { "two" }
}
System.print(Span.of([1, 2])) //> one
System.print(Span.of(1..2)) //> one
