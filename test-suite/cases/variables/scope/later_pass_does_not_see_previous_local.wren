//@ rule: variables.scope.start
var mark = "outer"
for (pass in 1..2) {
  System.print(mark)
  var mark = "inner"
}
//> outer
//> outer
