//@ rule: lexical.name.form
// In ASCII, [ follows Z, ^ precedes _, / precedes 0 and : follows 9.
var Z = [6]
var n9 = 12
System.print(Z[0]) //> 6
System.print(n9^5) //> 9
System.print(n9/4) //> 3
System.print({n9:1}[12]) //> 1
