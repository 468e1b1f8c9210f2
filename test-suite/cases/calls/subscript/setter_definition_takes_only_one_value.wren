//@ rule: calls.subscript.syntax
class Canvas {
  [x, y]=(ink) {}
  [x]=(y, ink) {} //! compile error
}
