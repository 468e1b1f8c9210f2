//@ rule: grammar.class.signature
class Canvas {
  [x, y]=(ink) {}
  [x]=(y, ink) {} //! compile error
}
