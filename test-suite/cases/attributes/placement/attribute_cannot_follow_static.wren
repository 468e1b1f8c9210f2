//@ rule: attributes.placement.nowhere-else
class Sum {
  static #pure //! compile error
  zero { 0 }
}
