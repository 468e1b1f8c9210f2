//@ rule: sequence.join.result
System.print("née".join("·")) //> n·é·e
