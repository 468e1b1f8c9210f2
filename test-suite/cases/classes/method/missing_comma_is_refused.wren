//@ rule: classes.method.parameters
class Scale {
  load(grams ounces) {} //! compile error
}
