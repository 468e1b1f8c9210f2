//@ rule: list.swap.exchanges
System.print(["x", "y"].swap(0, 1)) //> null
