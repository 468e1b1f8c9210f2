//@ rule: expressions.assignment.value
var global = null
{
  var local = null
  System.print(global = "module") //> module
  System.print(local = "local") //> local
  Fn.new { System.print(local = "captured") }.call() //> captured
}
