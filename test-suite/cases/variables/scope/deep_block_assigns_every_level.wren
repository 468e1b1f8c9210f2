//@ rule: variables.scope.nested
var top = 1
{
  var middle = 2
  {
    var low = 3
    {
      top = top + 10
      middle = middle + 10
      low = low + 10
    }
    System.print([top, middle, low]) //> [11, 12, 13]
  }
}
