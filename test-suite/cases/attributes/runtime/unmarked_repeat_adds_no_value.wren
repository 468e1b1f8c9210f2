//@ rule: attributes.runtime.only-marked
#!copies = 1
#copies = 2
#!copies = 3
class Poster {}
System.print(Poster.attributes.self[null]["copies"]) //> [1, 3]
