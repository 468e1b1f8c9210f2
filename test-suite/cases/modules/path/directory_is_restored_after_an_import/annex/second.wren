//@ module
System.print("annex second")
