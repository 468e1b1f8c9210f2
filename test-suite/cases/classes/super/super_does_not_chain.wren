//@ rule: classes.super.syntax
class Top {
  size { super.super.size } //! compile error
}
