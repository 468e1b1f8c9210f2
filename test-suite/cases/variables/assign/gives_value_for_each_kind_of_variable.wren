//@ rule: expressions.assignment.value
var global
{
  var local
  System.print(global = "module") //> module
  System.print(local = "local") //> local
  Fn.new { System.print(local = "captured") }.call() //> captured
}
