//@ rule: lexical.name.ascii-only
class Circle {
  static pi { 3 }
  static π { 3 } //! compile error
}
