//@ rule: classes.method.body-required
class Figure {
  scale {|factor| factor } //! compile error
}
