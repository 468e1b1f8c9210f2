//@ rule: functions.closure.assigns
{
  var total = 0
  [4, 5, 6].each {|n| total = total + n }
  System.print(total) //> 15
}
