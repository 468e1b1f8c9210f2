//@ rule: classes.method.parameters
class Scale {
  load(_grams) {} //! compile error
}
