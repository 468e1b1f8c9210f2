//@ module
System.print("quitter starts")
if (true) return
System.print("quitter goes on")
