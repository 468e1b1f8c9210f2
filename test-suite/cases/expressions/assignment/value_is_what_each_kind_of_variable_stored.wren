//@ rule: expressions.assignment.value
var outer = null
{
  var inner = null
  System.print(outer = "module") //> module
  System.print(inner = "local") //> local
  System.print(Fn.new { inner = "captured" }.call()) //> captured
}
