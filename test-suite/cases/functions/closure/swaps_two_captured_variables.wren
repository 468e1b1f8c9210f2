//@ rule: functions.closure.assigns
{
  var left = "L"
  var right = "R"
  Fn.new {
    var held = left
    left = right
    right = held
  }.call()
  System.print(left + right) //> RL
}
