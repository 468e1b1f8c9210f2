//@ rule: grammar.class.form
class Tally {
  var count = 0 //! compile error
}
