//@ rule: classes.static-field.shared
class Pair {
  static bump() { -__left = 2 } //! compile error
}
