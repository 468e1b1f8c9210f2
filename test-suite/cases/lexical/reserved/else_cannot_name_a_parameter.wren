//@ rule: lexical.reserved.words
class Choice {
  static pick(then, otherwise) { then }
  static choose(then, else) { then } //! compile error
}
