//@ rule: string.repeat.zero
System.print("wave" * 0 == "") //> true
System.print("wave" * -0 == "") //> true
