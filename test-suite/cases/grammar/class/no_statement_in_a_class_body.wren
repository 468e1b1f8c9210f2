//@ rule: grammar.class.form
class Noisy {
  System.print("declared") //! compile error
}
