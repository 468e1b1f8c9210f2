//@ rule: control.break.scopes
{
  var before = "bow"
  while (true) {
    var inside = "hold"
    break
  }
  var after = "stern"
  System.print(before) //> bow
  System.print(after) //> stern
}
