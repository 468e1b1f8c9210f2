//@ rule: classes.static.definition
class Config {
  static static load() {} //! compile error
}
