//@ module
System.print("noisy ran")
