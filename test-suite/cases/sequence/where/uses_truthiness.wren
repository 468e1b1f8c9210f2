//@ rule: sequence.callback.truth
var items = [0, null, "", false, [], true]
System.print(items.where {|item| item }.toList) //> [0, , [], true]
