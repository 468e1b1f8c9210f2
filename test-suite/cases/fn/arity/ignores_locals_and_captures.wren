//@ rule: fn.arity.count
{
  var captured = 1
  var action = Fn.new {|only|
    var extra = captured
    var more = only
  }
  System.print(action.arity) //> 1
}
