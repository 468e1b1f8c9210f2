//@ rule: newlines.attribute.after-name
#draught
  = 2 //! compile error
class Lighter {}
