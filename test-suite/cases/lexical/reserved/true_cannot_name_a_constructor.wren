//@ rule: lexical.reserved.method-names
class Bearing {
  construct magnetic() {}
  construct true() {} //! compile error
}
