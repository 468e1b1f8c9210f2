//@ rule: sequence.join.result, string.iterate.sequence
System.print("née".join("·")) //> n·é·e
