//@ rule: grammar.statement.heads
var find = Fn.new {|rows|
  for (row in rows) for (n in row) if (n > 2) while (true) return n
}
System.print(find.call([[1, 2], [5, 6]])) //> 5
