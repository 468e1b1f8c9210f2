//@ rule: newlines.attribute.terminator
#size = 1 class Tight {} //! compile error
System.print("unreached")
