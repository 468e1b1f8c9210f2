//@ rule: attributes.placement.class-or-method
#!first // A trailing comment.

/* A block comment. */
#!second

class Spaced {}
System.print(Spaced.attributes.self[null].count) //> 2
