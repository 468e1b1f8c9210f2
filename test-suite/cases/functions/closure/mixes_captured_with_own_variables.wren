//@ rule: functions.closure.reads
var top = 1
{
  var outer = 20
  Fn.new {|parameter|
    var own = 4000
    System.print(top + outer + parameter + own) //> 4321
  }.call(300)
}
