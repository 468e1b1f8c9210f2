//@ rule: classes.setter.one-parameter
class Sign {
  text=() {} //! compile error
}
