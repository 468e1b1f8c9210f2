//@ rule: meta.eval.runs
System.print(1) //> 1
