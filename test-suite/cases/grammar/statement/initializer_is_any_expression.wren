//@ rule: grammar.statement.variable
var plain
var chained = plain = true ? 1 : 2
System.print([plain, chained]) //> [1, 1]
