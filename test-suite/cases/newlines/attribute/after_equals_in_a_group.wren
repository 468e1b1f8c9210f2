//@ rule: newlines.attribute.not-skipped
#rig(masts = //! compile error
  2)
class Brig {}
