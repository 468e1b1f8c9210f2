//@ rule: newlines.class.signature
class Ratio {
  / //! compile error
    (other) {}
}
