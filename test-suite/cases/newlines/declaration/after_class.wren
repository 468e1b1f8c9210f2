//@ rule: newlines.declaration.after-keyword
class //! compile error
  Skiff {}
