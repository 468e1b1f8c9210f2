//@ module
Range = "scribble"
System.print(Range)
