//@ rule: newlines.attribute.terminator
#rig = "gaff" class Cutter {} //! compile error
