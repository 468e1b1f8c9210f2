//@ rule: classes.static.definition
class Config {
  static {} //! compile error
}
