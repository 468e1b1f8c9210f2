//@ rule: attributes.syntax.own-line
#first #second //! compile error
class Tight {}
