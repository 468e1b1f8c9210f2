//@ rule: bool.not.complement
System.print(!true) //> false
System.print(!false) //> true
