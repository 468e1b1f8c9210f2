//@ rule: control.for.variable-scope
{
  var tree = [[1, 2], [3]]
  for (tree in tree) for (tree in tree) System.write(tree)
  System.print(tree) //> 123[[1, 2], [3]]
}
