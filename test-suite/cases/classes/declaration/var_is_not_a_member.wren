//@ rule: grammar.class.form
class Purse {
  var coins = 0 //! compile error
}
