//@ rule: classes.scope.local-first, grammar.expression.arguments
// The name means the local, so it cannot start a call of the method.
class Bell {
  ring(times) { times }
  test() {
    var ring = 1
    ring(2) //! compile error
  }
}
