//@ rule: classes.nested.own-context, calls.missing.class-receiver
class Outer {
  static build(size) {
    class Inner {
      static area { size } //! runtime error: Inner metaclass does not implement 'size'.
    }
    return Inner
  }
}
Outer.build(3).area
