//@ rule: lexical.space.separates-tokens
// A CR stands on each side of the name.
varheading = 90
System.print(heading + 1) //> 91
