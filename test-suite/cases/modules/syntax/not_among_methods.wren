//@ rule: grammar.class.form
// A class body holds only methods.
class Shed {
  import "./tools" for Wrench //! compile error
}
