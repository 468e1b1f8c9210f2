//@ rule: classes.subscript.setter, classes.method.parameters
class Locker {
  [item]=(item) {} //! compile error
}
