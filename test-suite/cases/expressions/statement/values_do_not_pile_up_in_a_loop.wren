//@ rule: grammar.statement.expression
var count = Fn.new {
  var n = 0
  while (n < 5000) {
    n > 10 && n < 20 || n
    n = n + 1
  }
  var label = "turns"
  return "%(n) %(label)"
}
System.print(count.call()) //> 5000 turns
