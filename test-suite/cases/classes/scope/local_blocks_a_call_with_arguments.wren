//@ rule: classes.scope.local-first, grammar.expression.arguments
// The name is the variable, and a variable takes no argument list.
class Saw {
  cut(length) {}
  work(cut) {
    cut(3) //! compile error
  }
}
