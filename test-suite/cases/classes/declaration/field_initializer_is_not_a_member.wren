//@ rule: grammar.class.form
class Purse {
  _coins = 0 //! compile error
}
