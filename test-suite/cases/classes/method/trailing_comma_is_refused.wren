//@ rule: classes.method.parameters
class Scale {
  load(grams,) {} //! compile error
}
