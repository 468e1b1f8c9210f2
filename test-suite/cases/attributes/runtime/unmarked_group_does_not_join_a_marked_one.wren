//@ rule: attributes.runtime.only-marked
#ink(color = red)
#!ink(color = blue)
#ink(gloss)
class Poster {}
for (entry in Poster.attributes.self["ink"]) System.print(entry) //> color:[blue]
