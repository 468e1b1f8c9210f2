//@ rule: classes.method.duplicate
class Oven {
  static brand() {}
  brand() {}
  static brand() {} //! compile error
}
