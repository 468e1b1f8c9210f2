//@ rule: list.swap.exchanges, calls.named.core-null
System.print(["x", "y"].swap(0, 1)) //> null
