//@ rule: modules.run.return
// The number does not become an exit code.
return System.print(3) //> 3
System.print("went on")
