//@ rule: classes.inheritance.dynamic-dispatch
class Solid {
  mass { volume * 2 } //! runtime error: Blob does not implement 'volume'.
}
class Blob is Solid {
  construct new() {}
}
Blob.new().mass
