//@ rule: sequence.callback.not-callable
class Unary {
  static call(n) { n }
}
System.print([1].map(Unary).toList) //> [1]
[1, 2].reduce(Unary) //! runtime error: Unary metaclass does not implement 'call(_,_)'.
