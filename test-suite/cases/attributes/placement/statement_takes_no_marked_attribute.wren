//@ rule: attributes.placement.nowhere-else
#!traced //! compile error
System.print("hello")
