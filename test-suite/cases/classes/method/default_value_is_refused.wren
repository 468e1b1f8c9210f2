//@ rule: classes.method.parameters
class Scale {
  load(grams = 0) {} //! compile error
}
