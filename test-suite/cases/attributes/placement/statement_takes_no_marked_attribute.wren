//@ rule: attributes.placement.nowhere-else, attributes.placement.error-line
#!traced //! compile error
System.print("hello")
