//@ rule: classes.declaration.syntax
class Gate {
  open() {}
}} //! compile error
