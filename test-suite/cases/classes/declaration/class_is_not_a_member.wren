//@ rule: grammar.class.form
class Purse {
  class Coin {} //! compile error
}
