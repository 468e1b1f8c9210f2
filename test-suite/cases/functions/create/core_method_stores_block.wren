//@ rule: calls.block.last-argument
var hooks = []
hooks.add { "added" }
hooks.insert(0) { "inserted" }
System.print(hooks.map {|hook| hook.call() }.toList) //> [inserted, added]
