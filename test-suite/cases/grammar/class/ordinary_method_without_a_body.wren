//@ rule: grammar.class.modifiers
class Shape {
  area() } //! compile error
