//@ rule: string.trim.characters
// The set is the three characters a, - and z.
var trimmed = "a-bcz".trim("a-z")
System.print(trimmed) //> bc
