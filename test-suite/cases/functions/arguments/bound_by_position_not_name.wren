//@ rule: functions.arguments.positional
var from = "Ayr"
var to = "Wick"
var trip = Fn.new {|from, to| from + " to " + to }
System.print(trip.call(to, from)) //> Wick to Ayr
