//@ rule: lexical.reserved.words
class Loop {
  stop() {}
  break() {} //! compile error
}
