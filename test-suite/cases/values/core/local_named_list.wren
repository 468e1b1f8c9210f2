//@ rule: variables.shadow.core
{
  var List = "shadow"
  System.print([List, 1]) //> [shadow, 1]
  System.print("in %(List)") //> in shadow
}
