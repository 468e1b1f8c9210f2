//@ rule: grammar.block.statement-body, variables.scope.nested
var going = true
while (going) {
  var a = "while"
  if (going) {
    var b = "if"
    for (n in 1..1) {
      var c = "for"
      System.print([a, b, c]) //> [while, if, for]
    }
  }
  going = false
}
