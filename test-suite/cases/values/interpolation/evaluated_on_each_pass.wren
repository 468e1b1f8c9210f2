//@ rule: values.interpolation.scope
var level = 0
var report = Fn.new { "level %(level)" }
var early = report.call()
level = 5
System.print([early, report.call()]) //> [level 0, level 5]
