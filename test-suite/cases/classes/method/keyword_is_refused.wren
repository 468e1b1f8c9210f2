//@ rule: classes.method.name
class Loop {
  stop() {}
  break() {} //! compile error
}
