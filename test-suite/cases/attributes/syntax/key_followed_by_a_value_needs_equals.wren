//@ rule: attributes.syntax.forms
#version 3 //! compile error
class Essay {}
