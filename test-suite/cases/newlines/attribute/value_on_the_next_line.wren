//@ rule: newlines.attribute.after-name, newlines.attribute.terminator
// The attribute is complete, and what follows it is neither a class nor another attribute.
#draught //! compile error
  = 2
class Lighter {}
