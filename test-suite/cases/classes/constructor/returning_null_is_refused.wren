//@ rule: classes.constructor.no-return-value
class Cache {
  construct new() {
    return null //! compile error
  }
}
