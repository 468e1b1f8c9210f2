//@ rule: classes.subscript.getter
class Board {
  [] { "everything" } //! compile error
}
