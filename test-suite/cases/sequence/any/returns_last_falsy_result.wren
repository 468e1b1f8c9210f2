//@ rule: sequence.any.last-result
var same = Fn.new {|item| item }
System.print([false, null].any(same)) //> null
System.print([null, false].any(same)) //> false
