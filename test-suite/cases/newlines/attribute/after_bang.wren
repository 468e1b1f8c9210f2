//@ rule: newlines.attribute.not-skipped
#! //! compile error
rig
class Brig {}
