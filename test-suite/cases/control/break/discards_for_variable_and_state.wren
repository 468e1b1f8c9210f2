//@ rule: control.break.scopes
var firstOver = Fn.new {|limit|
  var found = null
  for (n in [3, 8, 12]) {
    var excess = n - limit
    found = n
    if (excess > 0) break
  }
  var unit = "kg"
  return "%(found)%(unit)"
}
System.print(firstOver.call(5)) //> 8kg
