//@ rule: lexical.reserved.words
class Pair {
  static of(that) { that }
  static both(this, that) { that } //! compile error
}
