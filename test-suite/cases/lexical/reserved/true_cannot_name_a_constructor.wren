//@ rule: lexical.reserved.words
class Bearing {
  construct magnetic() {}
  construct true() {} //! compile error
}
