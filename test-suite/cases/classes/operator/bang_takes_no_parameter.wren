//@ rule: classes.operator.prefix
class Mood {
  !(other) {} //! compile error
}
