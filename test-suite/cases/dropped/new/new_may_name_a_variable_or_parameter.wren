//@ rule: dropped.new.ordinary-name
var new = "fresh"
var replace = Fn.new {|old, new| "%(old) to %(new)" }
System.print(replace.call("stale", new)) //> stale to fresh
