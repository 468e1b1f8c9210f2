//@ rule: lexical.reserved.as-and-continue
class Voyage {
  static resume() { "on" }
  static continue() { "on" } //! compile error
}
