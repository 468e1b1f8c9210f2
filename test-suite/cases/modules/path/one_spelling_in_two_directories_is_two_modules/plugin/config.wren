//@ module
System.print("plugin config")
