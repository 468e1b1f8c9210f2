//@ rule: classes.inheritance.brace-after-call
class Kit {
  static base { Object }
}
class Model is Kit.base {} //! compile error
