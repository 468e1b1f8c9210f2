//@ rule: classes.inheritance.dynamic-dispatch, calls.missing.error
class Solid {
  mass { volume * 2 } //! runtime error: Blob does not implement 'volume'.
}
class Blob is Solid {
  construct new() {}
}
Blob.new().mass
