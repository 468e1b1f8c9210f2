//@ rule: classes.operator.prefix
class Mood {
  -() {} //! compile error
}
