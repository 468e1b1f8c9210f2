//@ rule: values.map.entries
{
  var key = "k"
  var map = {key: {key: key}}
  var after = "a"
  System.print([key, map[key][key], after]) //> [k, k, a]
}
