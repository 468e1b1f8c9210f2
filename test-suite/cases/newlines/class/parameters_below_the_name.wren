//@ rule: newlines.class.signature
class Forge {
  strike //! compile error
    (times) { times }
}
