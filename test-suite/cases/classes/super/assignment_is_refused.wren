//@ rule: classes.super.syntax
class Top {
  size=(n) { super = n } //! compile error
}
