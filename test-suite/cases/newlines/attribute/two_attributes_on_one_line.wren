//@ rule: newlines.attribute.terminator
#fore #aft //! compile error
class Schooner {}
