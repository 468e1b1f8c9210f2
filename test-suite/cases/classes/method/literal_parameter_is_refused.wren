//@ rule: classes.method.parameters
class Scale {
  load(0) {} //! compile error
}
