//@ rule: lexical.source.final-newline
var knots = 6
System.print(knots) //> 6
// No newline follows this comment.