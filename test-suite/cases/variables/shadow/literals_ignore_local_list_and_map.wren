//@ rule: variables.shadow.core
{
  var List = null
  var Map = null
  System.print([1, 2]) //> [1, 2]
  System.print({"k": 3}) //> {k: 3}
  System.print("sum %(1 + 2)") //> sum 3
}
