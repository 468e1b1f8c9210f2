//@ rule: classes.setter.one-parameter
class Sign {
  [side]=(words, color) {} //! compile error
}
