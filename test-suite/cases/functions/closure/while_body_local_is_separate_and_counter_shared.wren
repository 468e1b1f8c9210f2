//@ rule: functions.closure.separate
var views = []
{
  var counter = 0
  while (counter < 2) {
    var snapshot = counter
    views.add { "%(snapshot) of %(counter)" }
    counter = counter + 1
  }
}
for (view in views) System.print(view.call())
//> 0 of 2
//> 1 of 2
