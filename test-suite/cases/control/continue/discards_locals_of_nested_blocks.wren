//@ rule: control.continue.scopes
{
  var sum = 0
  for (n in 1..1000) {
    var half = n / 2
    {
      var whole = half.floor
      if (whole != half) continue
    }
    var bonus = 1
    sum = sum + bonus
  }
  var after = "after"
  System.print([sum, after]) //> [500, after]
}
