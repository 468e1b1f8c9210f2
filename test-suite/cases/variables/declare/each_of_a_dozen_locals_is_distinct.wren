//@ rule: variables.declare.initializer
{
  var a = 1
  var b = 2
  var c = 3
  var d = 4
  var e = 5
  var f = 6
  var g = 7
  var h = 8
  var i = 9
  var j = 10
  var k = 11
  var l = 12
  System.print([a, b, c, d, e, f, g, h, i, j, k, l]) //> [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
  h = "h"
  i = "i"
  j = "j"
  System.print([g, h, i, j, k]) //> [7, h, i, j, 11]
}
