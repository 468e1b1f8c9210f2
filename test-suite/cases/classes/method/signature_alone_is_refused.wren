//@ rule: classes.method.body-required
// There are no abstract methods.
class Figure { area() } //! compile error
