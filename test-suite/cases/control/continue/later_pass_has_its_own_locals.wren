//@ rule: control.continue.scopes
var pass = 0
while (pass < 3) {
  pass = pass + 1
  var tens = pass * 10
  if (pass < 3) continue
  var sum = tens + pass
  System.print(sum) //> 33
}
