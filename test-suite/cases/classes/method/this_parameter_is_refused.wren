//@ rule: classes.method.parameters
class Scale {
  load(this, grams) {} //! compile error
}
