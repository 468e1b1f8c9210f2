//@ rule: string.repeat.result
System.print("wave" * 0 == "") //> true
System.print("wave" * -0 == "") //> true
