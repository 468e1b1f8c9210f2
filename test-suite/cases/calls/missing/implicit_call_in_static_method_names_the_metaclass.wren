//@ rule: calls.missing.class-receiver, classes.scope.implicit-this
class Forge {
  heat() {}
  static start() { heat() } //! runtime error: Forge metaclass does not implement 'heat()'.
}
Forge.start()
