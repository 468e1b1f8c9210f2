//@ rule: attributes.syntax.forms, attributes.placement.nowhere-else
#version 3 //! compile error
class Essay {}
