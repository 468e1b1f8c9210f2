//@ rule: sequence.callback.truth
var results = [0, "", [], 5, null, false, true]
System.print(results.count {|result| result }) //> 5
