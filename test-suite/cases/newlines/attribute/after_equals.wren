//@ rule: newlines.attribute.not-skipped
#masts = //! compile error
  2
class Brig {}
