//@ rule: grammar.class.form
class Purse {
  System.print("loading") //! compile error
}
