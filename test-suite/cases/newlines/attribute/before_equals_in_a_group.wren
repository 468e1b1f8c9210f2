//@ rule: newlines.attribute.not-skipped
#rig(square, masts
  = 2) //! compile error
class Brig {}
