//@ rule: newlines.attribute.terminator
#first #second //! compile error
class Tight {}
