//@ rule: calls.block.last-argument
var hooks = []
hooks.add { "added" }
hooks.insert(0) { "inserted" }
for (hook in hooks) System.print(hook.call())
//> inserted
//> added
