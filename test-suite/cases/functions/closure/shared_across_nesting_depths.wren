//@ rule: functions.closure.shared
var shallow = null
var deep = null
{
  var tally = 0
  shallow = Fn.new { tally = tally + 1 }
  deep = Fn.new { Fn.new { tally = tally + 10 } }.call()
}
shallow.call()
deep.call()
System.print(shallow.call()) //> 12
