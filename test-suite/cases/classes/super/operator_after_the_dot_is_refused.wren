//@ rule: classes.super.syntax
class Top {
  +(other) { super.+(other) } //! compile error
}
