//@ rule: classes.setter.one-parameter
class Sign {
  text=(front, back) {} //! compile error
}
