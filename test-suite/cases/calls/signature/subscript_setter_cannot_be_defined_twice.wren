//@ rule: classes.method.duplicate
class Shelf {
  [index]=(book) {}
  [index, row] {}
  [place]=(item) {} //! compile error
}
