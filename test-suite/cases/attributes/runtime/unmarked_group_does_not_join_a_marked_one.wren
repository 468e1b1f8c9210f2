//@ rule: attributes.runtime.only-marked
#ink(color = red)
#!ink(color = blue)
#ink(gloss)
class Poster {}
System.print(Poster.attributes.self["ink"].toList) //> [color:[blue]]
