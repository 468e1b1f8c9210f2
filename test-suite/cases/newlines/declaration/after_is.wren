//@ rule: newlines.declaration.after-keyword
class Skiff is //! compile error
  Object {}
