//@ module
System.print("brief starts")
if (true) return "dropped"
System.print("brief ends")
