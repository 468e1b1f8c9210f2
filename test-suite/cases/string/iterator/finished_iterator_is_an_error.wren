//@ rule: string.iterator.type
// false ends a loop, and does not start another.
var done = "a".iterate(0)
System.print(done) //> false
"a".iterate(done) //! runtime error: Iterator must be a number.
