//@ rule: grammar.statement.variable
var plain = 0
var chained = plain = true ? 1 : 2
System.print([plain, chained]) //> [1, 1]
