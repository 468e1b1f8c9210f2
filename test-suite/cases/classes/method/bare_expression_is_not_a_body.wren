//@ rule: grammar.class.modifiers
class Figure {
  area() 12 //! compile error
}
