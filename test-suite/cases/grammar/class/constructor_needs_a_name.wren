//@ rule: grammar.class.signature
class Egg {
  construct() {} //! compile error
}
