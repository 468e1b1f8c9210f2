//@ rule: calls.signature.unique
class Shelf {
  [index]=(book) {}
  [index, row] {}
  [place]=(item) {} //! compile error
}
