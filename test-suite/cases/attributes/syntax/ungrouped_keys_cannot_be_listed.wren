//@ rule: attributes.syntax.forms
#first = 1, second = 2 //! compile error
class Tight {}
