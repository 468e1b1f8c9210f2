//@ rule: calls.missing.class-receiver, calls.implicit.receiver
class Forge {
  heat() {}
  static start() { heat() } //! runtime error: Forge metaclass does not implement 'heat()'.
}
Forge.start()
