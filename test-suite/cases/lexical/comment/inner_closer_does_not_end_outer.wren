//@ rule: lexical.comment.nesting
var crates = 1 /* outer /* inner */ + 10 */ + 100
System.print(crates) //> 101
