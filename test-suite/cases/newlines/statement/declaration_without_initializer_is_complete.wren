//@ rule: newlines.statement.ends-when-complete
{
  var cargo = null
  "coal"
  var crew = 5
  System.print([cargo, crew]) //> [null, 5]
}
