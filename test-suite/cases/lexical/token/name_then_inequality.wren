//@ rule: lexical.token.longest-match
// The bang joins the equals sign, not the name.
var gear = 3
System.print(gear!=3) //> false
