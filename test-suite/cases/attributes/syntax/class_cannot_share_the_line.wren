//@ rule: attributes.syntax.own-line
#size = 1 class Tight {} //! compile error
System.print("unreached")
