//@ rule: grammar.module.definitions
class Pier {
  static length() { 40 }
}
static length() { 40 } //! compile error
