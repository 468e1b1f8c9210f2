//@ rule: variables.assign.undefined
class Cache {
  static fill() { Entries = [] } //! compile error
}
