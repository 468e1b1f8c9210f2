//@ module
System.print("annex first")
