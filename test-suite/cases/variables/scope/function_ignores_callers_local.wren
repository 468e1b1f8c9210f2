//@ rule: variables.scope.lexical
var place = "definition"
var where = Fn.new { place }
Fn.new {
  var place = "caller"
  System.print(where.call()) //> definition
}.call()
