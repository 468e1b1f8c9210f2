//@ rule: lexical.reserved.method-names
class Loop {
  stop() {}
  break() {} //! compile error
}
