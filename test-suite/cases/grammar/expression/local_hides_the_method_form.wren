//@ rule: grammar.expression.arguments, classes.scope.local-first
// With a parameter of that name in scope, the name is a variable and takes no arguments.
class Drum {
  beat(n) { n }
  roll(times) { beat(times) }
  tap(beat) { beat(1) } //! compile error
}
