//@ rule: classes.constructor.no-return-value
class Cache {
  construct new() {
    _size = 0
    return this //! compile error
  }
}
