//@ rule: newlines.class.signature
class Forge {
  construct lit //! compile error
    (fuel) { fuel }
}
