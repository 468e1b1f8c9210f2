//@ rule: classes.subscript.getter
class Board {
  [square { square } //! compile error
}
