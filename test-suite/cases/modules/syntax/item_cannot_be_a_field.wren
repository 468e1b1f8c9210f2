//@ rule: grammar.statement.import
// A name with a leading underscore is a field.
class Shed {
  stock() {
    import "./tools" for _wrench //! compile error
  }
}
