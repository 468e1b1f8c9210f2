//@ rule: values.list.elements
{
  var before = "b"
  var list = [before, [before, [before]]]
  var after = "a"
  System.print([before, list, after]) //> [b, [b, [b, [b]]], a]
}
