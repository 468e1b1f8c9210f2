//@ rule: classes.setter.one-parameter
class Sign {
  text(side)=(words) {} //! compile error
}
