//@ rule: classes.method.body-required
class Figure {
  area() 12 //! compile error
}
