//@ rule: variables.scope.end
{
  var first = "first"
  {
    var x = 1
    var y = 2
    {
      var z = 3
    }
    var w = 4
    System.print([x, y, w]) //> [1, 2, 4]
  }
  var last = "last"
  System.print([first, last]) //> [first, last]
}
