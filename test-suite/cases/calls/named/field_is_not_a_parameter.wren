//@ rule: grammar.class.signature
class Badge {
  rename(name) { _name = name }
  relabel(_name) {} //! compile error
}
