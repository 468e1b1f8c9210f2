//@ rule: string.split.result
// It is not a set of characters, and a partial match at the end is kept.
var pieces = "a->b-c>d->e-".split("->")
System.print(pieces) //> [a, b-c>d, e-]
