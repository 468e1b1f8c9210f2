//@ rule: lexical.reserved.as-and-continue, lexical.reserved.method-names
class Voyage {
  static resume() { "on" }
  static continue() { "on" } //! compile error
}
