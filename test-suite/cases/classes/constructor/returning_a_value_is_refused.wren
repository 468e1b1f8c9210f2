//@ rule: classes.constructor.no-return-value
class Cache {
  construct new(old) {
    if (old) return old //! compile error
  }
}
