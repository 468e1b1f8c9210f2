//@ rule: grammar.class.superclass-needs-parentheses
class Kit {
  static base { Object }
}
class Model is Kit.base {} //! compile error
