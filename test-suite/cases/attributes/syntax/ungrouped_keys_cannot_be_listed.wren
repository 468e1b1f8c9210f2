//@ rule: attributes.syntax.own-line
#first = 1, second = 2 //! compile error
class Tight {}
