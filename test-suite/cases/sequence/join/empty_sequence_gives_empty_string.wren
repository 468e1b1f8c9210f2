//@ rule: sequence.join.result, sequence.join.no-separator
System.print([].join(",") == "") //> true
System.print([].join().count) //> 0
