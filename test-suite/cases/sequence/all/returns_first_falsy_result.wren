//@ rule: sequence.all.result
var same = Fn.new {|item| item }
System.print([1, null, false].all(same)) //> null
System.print([1, false, null].all(same)) //> false
