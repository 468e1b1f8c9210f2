//@ rule: values.interpolation.scope
{
  var count = 1
  var text = "now %(count = count + 1)"
  var after = "local"
  System.print([text, count, after]) //> [now 2, 2, local]
}
