//@ rule: control.continue.scopes
var n = 0
while (n < 3) {
  var label = "pass %(n)"
  n = n + 1
  if (n < 3) continue
  System.print(label) //> pass 2
}
