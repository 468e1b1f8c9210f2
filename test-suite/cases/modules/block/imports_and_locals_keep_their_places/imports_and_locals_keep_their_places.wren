//@ rule: modules.block.local
// Fresh and repeated imports, with and without names, are mixed with vars.
{
  var a = 1
  import "./pair"
  var b = 2
  import "./pair" for c, d
  var e = 5
  import "./pair"
  import "./single" for f
  var g = 7
  System.print([a, b, c, d, e, f, g]) //> [1, 2, 3, 4, 5, 6, 7]
}
