//@ rule: calls.named.parameter-list
class Badge {
  rename(name) { _name = name }
  relabel(_name) {} //! compile error
}
