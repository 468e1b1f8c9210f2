//@ rule: functions.create.block-argument
var hooks = []
hooks.add { "added" }
hooks.insert(0) { "inserted" }
System.print(hooks.map {|hook| hook.call() }.toList) //> [inserted, added]
