//@ rule: calls.signature.unique
class Kiln {
  fire(minutes) {}
  fire(minutes, heat) {}
  fire(heat) {} //! compile error
}
