//@ rule: classes.setter.one-parameter
class Sign {
  text= words {} //! compile error
}
