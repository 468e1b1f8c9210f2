//@ rule: sequence.all.last-result
System.print([1, 2, 3].all {|n| "saw %(n)" }) //> saw 3
System.print([true, 0].all {|item| item }) //> 0
System.print(["", []].all {|item| item }) //> []
