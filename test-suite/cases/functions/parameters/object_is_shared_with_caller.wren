//@ rule: functions.parameters.local
var stamp = Fn.new {|page|
  page.add("seen")
  page = ["replaced"]
}
var passport = []
stamp.call(passport)
System.print(passport) //> [seen]
