//@ rule: expressions.primary.name
var tide = "low"
var look = Fn.new { tide }
System.print(look.call()) //> low
tide = "high"
System.print(look.call()) //> high
