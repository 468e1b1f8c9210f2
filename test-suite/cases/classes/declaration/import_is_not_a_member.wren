//@ rule: grammar.class.form
class Purse {
  import "./coins" //! compile error
}
